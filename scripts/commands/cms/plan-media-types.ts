// Gives pictures in the media library an alt text, which a block that has none then uses.
import { ALT_ALIASES, altAliasOf } from '#src/cms/media-alt.ts';
import { SITES } from '#src/sites/sites.ts';
import { idOf } from './ids.ts';
import type { Installed } from './installed.ts';
import type { Plan } from './plan.ts';

/** Every Umbraco installs its Textstring data type under this key. */
const TEXTSTRING = '0cc0eba1-9960-42c9-bf9b-60e150b429ae';

export function planMediaTypes(plan: Plan, { mediaTypes = [] }: Installed): void {
  for (const { type, aliases } of mediaTypes) {
    const has = (alias: string): boolean =>
      aliases.some((known) => known.toLowerCase() === alias.toLowerCase());
    const missing = wantedProperties().filter(({ alias }) =>
      alias === ALT_ALIASES[0] ? !ALT_ALIASES.some(has) : !has(alias),
    );
    if (missing.length === 0) continue;
    const added = missing.map((property, index) => ({
      ...property,
      id: idOf('property', type.id, property.alias),
      container: type.properties[0]?.container,
      sortOrder: Math.max(0, ...type.properties.map(({ sortOrder }) => sortOrder)) + 1 + index,
      dataType: { id: TEXTSTRING },
      variesByCulture: false,
      variesBySegment: false,
      validation: { mandatory: false },
      appearance: { labelOnTop: false },
    }));
    plan.changes.push({
      summary: `update media type ${type.alias}: add ${added.map(({ alias }) => alias).join(', ')}`,
      method: 'PUT',
      path: `/media-type/${type.id}`,
      body: { ...type, properties: [...type.properties, ...added] },
    });
  }
}

function wantedProperties(): { alias: string; name: string; description: string }[] {
  const others = SITES.flatMap(({ locales, defaultLocale }) =>
    locales.flatMap(({ code }) => (code === defaultLocale ? [] : code)),
  );
  return [
    {
      alias: ALT_ALIASES[0],
      name: 'Alt text',
      description: 'What the picture shows. It is used wherever a block has no alt text.',
    },
    ...[...new Set(others)].map((code) => ({
      alias: altAliasOf({ code }),
      name: `Alt text (${code.toUpperCase()})`,
      description: 'Takes its place on pages in this language.',
    })),
  ];
}
