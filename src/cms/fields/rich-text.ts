import * as v from 'valibot';
import { idsOf } from '../anchors.ts';
import { BlockSchema } from '../answers.ts';
import { EMBEDDED_BLOCKS, embeddedBlockHtml } from '../html/embedded-blocks.ts';
import { problems } from '../html/html.problems.ts';
import { richTextHtml, type SafeHtml } from '../html/sanitise.ts';
import { HtmlLimitError, treeOfJson, treeOfMarkup } from '../html/tree.ts';
import { defineField, notify, parseOrReport, type Field, type FieldOptions } from './field.ts';

const blocks = v.nullish(v.array(v.unknown()), []);
const RichTextSchema = v.union(
  [
    v.object({ markup: v.string(), blocks }),
    v.object({ tag: v.literal('#root'), elements: v.array(v.unknown()), blocks }),
  ],
  'Expected rich text, as markup or as JSON',
);

/** Sanitised HTML, with links and pictures rewritten and embedded blocks in place. */
export function richText(options: FieldOptions = {}): Field<SafeHtml | undefined> {
  return defineField({
    ...options,
    editor: { kind: 'richText', blocks: EMBEDDED_BLOCKS },
    schema: RichTextSchema,
    empty: undefined,
    map(value, reading, path) {
      const embedded = new Map(
        value.blocks.flatMap((block, index) => {
          const element = parseOrReport(
            BlockSchema,
            block,
            reading,
            `${path}.blocks[${index}]`,
          )?.content;
          return element ? [[element.id, element] as const] : [];
        }),
      );
      try {
        const tree = 'markup' in value ? treeOfMarkup(value.markup) : treeOfJson(value.elements);
        const embed = (id: string): string => {
          const element = embedded.get(id.toLowerCase());
          if (element) return embeddedBlockHtml(element, reading, `${path}.blocks`);
          notify(reading, path, problems.blockMissing());
          return '';
        };
        return richTextHtml(tree, { ...reading, ids: idsOf(reading) }, embed, (problem) =>
          notify(reading, path, problem),
        );
      } catch (error) {
        if (!(error instanceof HtmlLimitError)) throw error;
        reading.report(path, error.message);
        return undefined;
      }
    },
  });
}
