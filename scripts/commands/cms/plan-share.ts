// `cms push --share`: what must happen to pages when properties stop varying by culture. Umbraco
// keeps the default language's value of each, and drops the others without a word.
import { isDeepStrictEqual } from 'node:util';
import type { Plan, Unshared } from './plan.ts';
import type { StoredPage, StoredValue } from './stored-pages.ts';

export interface Sharing {
  pages: StoredPage[];
  defaultCulture: string;
  /** Where languages differ, the default language's value wins. */
  overwrite?: boolean;
}

export interface Obstacles {
  /** Values that differ between languages. `overwrite` passes these. */
  differences: string[];
  /** Pages that must be published again, and cannot be. */
  pending: string[];
}

/** Puts the changes to pages around those of the plan, which convert the properties. */
export function planShare(plan: Plan, { pages, defaultCulture }: Sharing): Obstacles {
  const obstacles: Obstacles = { differences: [], pending: [] };
  for (const page of pages) {
    const properties = plan.unshared.filter(({ typeId }) => typeId === page.documentType.id);
    const cultures = page.variants
      .map(({ culture }) => culture)
      .sort((a, b) => Number(b === defaultCulture) - Number(a === defaultCulture));
    const live = cultures.filter((culture) => stateOf(page, culture).startsWith('Published'));
    const [first = defaultCulture] = cultures;
    const name = `"${page.variants.find(({ culture }) => culture === first)?.name}" (${page.id})`;
    const carried: StoredValue[] = [];
    let republish = false;

    for (const property of properties) {
      const where = `${name}${page.place ? `, ${page.place}` : ''}, ${property.alias}`;
      const drafts = valuesOf(page.values, property, cultures);
      const published = valuesOf(page.published, property, live);
      if (differ(drafts)) obstacles.differences.push(`${where}: ${inWords(drafts)}`);
      else if (differ(published))
        obstacles.differences.push(`${where}, as published: ${inWords(published)}`);

      republish ||= !live.includes(defaultCulture) && published.some(({ value }) => isSet(value));
      if (first === defaultCulture || !isSet(drafts[0]?.value)) continue;
      if (page.place) obstacles.differences.push(`${where}: only ${inWords(drafts)}`);
      else carried.push({ ...find(page.values, property, first), alias: property.alias });
    }

    if (carried.length > 0) {
      const isCarried = ({ alias, culture }: StoredValue): boolean =>
        culture === defaultCulture && carried.some((value) => value.alias === alias);
      plan.changes.unshift({
        summary: `carry over ${carried.map(({ alias }) => alias).join(', ')} of ${name}`,
        method: 'PUT',
        path: `/document/${page.id}`,
        body: {
          template: page.template,
          variants: page.variants,
          values: [
            ...page.values.filter((value) => !isCarried(value)),
            ...carried.map((value) => ({ ...value, culture: defaultCulture })),
          ],
        },
      });
    }
    if (!republish) continue;
    if (live.some((culture) => stateOf(page, culture) !== 'Published'))
      obstacles.pending.push(`${name} in ${live.join(', ')}`);
    plan.changes.push({
      summary: `publish ${name} again in ${live.join(', ')}`,
      method: 'PUT',
      path: `/document/${page.id}/publish`,
      body: { publishSchedules: live.map((culture) => ({ culture })) },
      once: true,
    });
  }
  return obstacles;
}

/** Nothing when the conversion may go on. */
export function refusalOf(
  { differences, pending }: Obstacles,
  { defaultCulture, overwrite }: Sharing,
): string | undefined {
  const reasons = [
    differences.length > 0 &&
      !overwrite &&
      `Make each value the same in every language and publish it, or pass --overwrite to keep that of ${defaultCulture}.`,
    pending.length > 0 &&
      `These pages are not published in ${defaultCulture}, so they must be published again to keep their values. ` +
        `Publish or roll back their unpublished changes first:${pending.map((line) => `\n  ! ${line}`).join('')}`,
  ].filter((reason) => typeof reason === 'string');
  return reasons.length > 0 ? ['Nothing was changed.', ...reasons].join('\n') : undefined;
}

interface InCulture {
  culture: string;
  value: unknown;
}

function stateOf({ variants }: StoredPage, culture: string): string {
  return variants.find((variant) => variant.culture === culture)?.state ?? '';
}

function find(
  values: StoredValue[],
  { alias }: Unshared,
  culture: string,
): StoredValue | undefined {
  return values.find((value) => value.alias === alias && value.culture === culture);
}

function valuesOf(values: StoredValue[], property: Unshared, cultures: string[]): InCulture[] {
  return cultures.map((culture) => ({
    culture,
    value: meaningOf(find(values, property, culture)?.value, property),
  }));
}

/** Undefined for any way of being empty. Each pick of a picture has a key of its own, which means nothing. */
function meaningOf(value: unknown, { editor }: Unshared): unknown {
  if (editor.kind === 'toggle') return value === !editor.default ? value : undefined;
  if (!Array.isArray(value)) return value === '' ? undefined : (value ?? undefined);
  const entries = value.map((entry: unknown) =>
    typeof entry === 'object' ? { ...entry, key: undefined } : entry,
  );
  return entries.length > 0 ? entries : undefined;
}

const isSet = (value: unknown): boolean => value !== undefined;

function differ(values: InCulture[]): boolean {
  return values.some(({ value }) => !isDeepStrictEqual(value, values[0]?.value));
}

function inWords(values: InCulture[]): string {
  const picks = (_: string, value: unknown): unknown => {
    if (typeof value !== 'object' || !value || !('mediaKey' in value)) return value;
    const focus = 'focalPoint' in value && value.focalPoint ? ', with its own focal point' : '';
    return `picture ${String(value.mediaKey)}${focus}`;
  };
  return values
    .map(
      ({ culture, value }) => `${culture} ${isSet(value) ? JSON.stringify(value, picks) : 'empty'}`,
    )
    .join('; ');
}
