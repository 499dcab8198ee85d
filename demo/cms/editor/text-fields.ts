// The texts of a page that the editor's form can change, and how a posted form changes them.
import { htmlHeading } from '#src/cms/fields/heading.ts';
import { NAME_PROPERTY } from '#src/page-view/protocol.ts';
import { isList, isObject, type JsonObject } from '../json.ts';
import type { Store } from '../store/store.ts';
import type { Page, Version } from '../store/tree.ts';

export interface TextField {
  /** The form control's name. */
  name: string;
  label: string;
  value: string;
  hint?: string;
  multiline?: boolean;
  /** For the page view: the keys of the blocks that hold it, and its alias where that is not `name`. */
  blocks?: string[];
  property?: string;
}

export interface FieldGroup {
  title: string;
  fields: TextField[];
}

export type Form = Readonly<Partial<Record<string, string>>>;

interface Heading {
  name: string;
  /** The names of the blocks that hold it, outermost first, then of its own property. */
  trail: string[];
  blocks: string[];
  properties: JsonObject;
}

const PAGE_TEXTS = [
  { name: 'summary', label: 'Summary', hint: 'Shown in lists and cards.', multiline: true },
  {
    name: 'metaTitle',
    label: 'Meta title',
    hint: 'Shown in the browser tab and by search engines.',
  },
];

export function fieldGroups(page: Page, draft: Version, store: Store): FieldGroup[] {
  const modules = Map.groupBy(headingsOf(draft.properties, store), ({ trail }) =>
    trail.length > 1 ? trail[0] : 'Headings',
  );
  const groups = [...modules].map(([title = '', headings]) => ({
    title,
    fields: headings.map(({ name, trail, blocks, properties }) => ({
      name,
      blocks,
      property: 'text',
      label: trail.slice(trail.length > 1 ? 1 : 0).join(' · '),
      value: textOf(properties.text),
      hint: textOf(properties.html) === 'h1' ? 'The page’s main heading.' : undefined,
    })),
  }));
  const hint = 'The address follows the name. The old address redirects.';
  const texts = PAGE_TEXTS.filter(({ name }) => store.editors.get(page.contentType)?.has(name)).map(
    (field) => ({ ...field, value: textOf(draft.properties[field.name]) }),
  );
  const name = { name: 'name', label: 'Name', value: draft.name, hint, property: NAME_PROPERTY };
  return [...groups, { title: 'Page', fields: [name, ...texts] }];
}

/** The draft's properties with the form's texts. What the form left alone stays exactly as it was. */
export function editedProperties(draft: Version, form: Form, store: Store): JsonObject {
  const properties: JsonObject = structuredClone(draft.properties);
  const edit = (owner: JsonObject, alias: string, name: string): void => {
    const typed = form[name]?.replaceAll('\r\n', '\n');
    if (typed !== undefined && typed !== textOf(owner[alias])) owner[alias] = typed || null;
  };
  for (const heading of headingsOf(properties, store))
    edit(heading.properties, 'text', heading.name);
  for (const { name } of PAGE_TEXTS) edit(properties, name, name);
  return properties;
}

function headingsOf(pageProperties: JsonObject, store: Store): Heading[] {
  const headings: Heading[] = [];
  const visit = (properties: JsonObject, trail: string[], keys: string[]): void => {
    for (const [alias, value] of Object.entries(properties)) {
      const blocks = isObject(value) && isList(value.items) ? value.items : [];
      for (const [index, block] of blocks.entries()) {
        const content = isObject(block) ? block.content : undefined;
        if (!isObject(content) || !isObject(content.properties)) continue;
        const inner = [...keys, textOf(content.id)];
        if (content.contentType === htmlHeading.alias) {
          // Named by id, so that a form opened before another edit cannot change the wrong heading.
          const base = `heading-${textOf(content.id)}`;
          const copied = headings.some((heading) => heading.name === base);
          const name = copied ? `${base}-${headings.length}` : base;
          headings.push({
            name,
            trail: [...trail, wordsOf(alias)],
            blocks: inner,
            properties: content.properties,
          });
          continue;
        }
        const type = store.options.model.elements.find(
          (each) => each.alias === content.contentType,
        );
        const kind = type?.name ?? wordsOf(textOf(content.contentType));
        const numbered = trail.length > 0 ? `${kind} ${index + 1}` : `${index + 1}. ${kind}`;
        visit(content.properties, [...trail, blocks.length > 1 ? numbered : kind], inner);
      }
    }
  };
  visit(pageProperties, [], []);
  return headings;
}

function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

function wordsOf(alias: string): string {
  return alias.charAt(0).toUpperCase() + alias.slice(1).replace(/[A-Z]/g, ' $&').toLowerCase();
}
