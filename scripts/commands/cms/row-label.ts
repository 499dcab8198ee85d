// What a block's row says in the backoffice, in Umbraco Flavored Markdown. Its expressions are not
// JavaScript: an arrow needs its parentheses, and a missing step gives undefined with no `?.`.
import { propertiesOf, type ContentType, type Property } from '#src/cms/fields/field.ts';
import { htmlHeading } from '#src/cms/fields/heading.ts';
import { inMarkdown } from './field-help.ts';

const TITLES = ['title', 'heading', 'name', 'label', 'caption'];
const MAX_LENGTH = 70;

/** A module's row also names its kind, since a page mixes them. Any other is numbered while empty. */
export function rowLabelOf(type: ContentType, amongOthers: boolean): string {
  const words = wordsOf(type, (alias) => alias, true);
  const name = inMarkdown(type.name);
  if (!words) return name;
  // A line break becomes a space. The expression is read as HTML, so it can hold no whole tag.
  const spaced = `(${words} || '').split('br>').join('br> ')`;
  const shown = `truncate(stripHtml(${spaced}), ${MAX_LENGTH})`;
  if (amongOthers) return `**${name}** \${ (${words}) ? '· ' + ${shown} : '' }`;
  const number = type.alias === htmlHeading.alias ? '' : ` + ' ' + ($index + 1)`;
  return `\${ ${shown} || '${type.name.replace(/['\\{}<&]/g, '')}'${number} }`;
}

/** An expression for the first of a block's fields that has words. */
function wordsOf(type: ContentType, valueOf: (alias: string) => string, top: boolean): string {
  return namingProperties(type)
    .flatMap(({ alias, editor }) => {
      const value = valueOf(alias);
      switch (editor.kind) {
        case 'text':
        case 'textarea':
          return value;
        case 'richText':
          return `${value}.markup`;
        case 'choice':
          return `${value}[0]`;
        case 'links':
          return `${value}[0].name`;
        case 'blocks': {
          const [inner] = editor.blocks === 'modules' ? [] : editor.blocks;
          if (inner === htmlHeading) return within(`${value}.contentData[0]`)('text');
          // `contentData` is in the order of creation, and `layout` in that of the page.
          const key = `${value}.layout['Umbraco.BlockList'][0].contentKey`;
          const first = `${value}.contentData.find((b) => b.key == ${key})`;
          return (top && inner && wordsOf(inner, within(first), false)) || [];
        }
        default:
          return [];
      }
    })
    .join(' || ');
}

const within =
  (block: string) =>
  (alias: string): string =>
    `${block}.values.find((v) => v.alias == '${alias}').value`;

/** Without a `rowLabel`: its title, and then whatever else a guest reads, in the form's order. */
function namingProperties({ alias: owner, fields, rowLabel }: ContentType): Property[] {
  const properties = propertiesOf(fields);
  const named = (alias: string): Property | undefined =>
    properties.find((property) => property.alias === alias);
  const unknown = rowLabel?.find((alias) => !named(alias));
  if (unknown) throw new Error(`The rowLabel of ${owner} names "${unknown}", which it lacks.`);
  if (rowLabel) return rowLabel.flatMap((alias) => named(alias) ?? []);
  const read = properties.filter(
    ({ tab, editor }) => tab !== 'Settings' && editor.kind !== 'choice',
  );
  return [...new Set([...TITLES.flatMap((alias) => named(alias) ?? []), ...read])];
}
