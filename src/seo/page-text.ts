// The words that a guest reads on a page, found through the declarations of its fields.
import type { Element } from '../cms/answers.ts';
import { FieldError, readFields, type Fields, type Reading } from '../cms/fields/field.ts';
import { htmlHeading, type Heading } from '../cms/fields/heading.ts';
import { wordsOf } from '../cms/html/sanitise.ts';
import type { LinkBase } from '../cms/links.ts';
import { MODULE_TYPES } from '../content-model/module-types.ts';

export interface Passage {
  kind: 'heading' | 'prose';
  text: string;
}

type Read = Readonly<Record<string, unknown>>;

/** Reports nothing and takes no h1: rendering the page does both. */
export function quietReading({ site, locale, hosting }: LinkBase): Reading {
  return { site, locale, hosting, h1: { taken: true }, report: () => undefined };
}

/**
 * In page order, and only from the Content tab, so never recipients or other settings. `values` is
 * what `readFields` gave for `fields`: each cast below is to the type that its editor yields.
 */
export function* passagesOf(fields: Fields, values: Read, reading: Reading): Generator<Passage> {
  for (const [alias, field] of Object.entries(fields)) {
    const [property] = field.properties(alias);
    const value = values[alias];
    if (property?.tab !== 'Content' || !value) continue;
    const { editor } = property;
    if (editor.kind === 'text' || editor.kind === 'textarea') {
      // What is typed as text and read as something else, such as coordinates, is not words.
      const words = [value].flat().filter((line) => typeof line === 'string');
      if (words.length > 0) yield { kind: 'prose', text: words.join(', ') };
    } else if (editor.kind === 'richText') {
      yield { kind: 'prose', text: wordsOf(value as string) };
    } else if (editor.kind === 'blocks') {
      const type = editor.blocks === 'modules' ? undefined : editor.blocks[0];
      if (!type) for (const module of value as Element[]) yield* modulePassages(module, reading);
      else if (type === htmlHeading) yield { kind: 'heading', text: (value as Heading).text };
      else for (const block of value as Read[]) yield* passagesOf(type.fields, block, reading);
    }
  }
}

function modulePassages({ contentType, properties }: Element, reading: Reading): Iterable<Passage> {
  const type = MODULE_TYPES.find(({ alias }) => alias === contentType);
  const props = type && shownProps(type.fields, properties, reading);
  return props ? passagesOf(type.fields, props, reading) : [];
}

/** Nothing for a module that the page hides. */
export function shownProps(
  fields: Fields,
  properties: Element['properties'],
  reading: Reading,
): Read | undefined {
  try {
    return readFields(fields, properties, reading);
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}
