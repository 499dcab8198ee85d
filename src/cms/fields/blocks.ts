import { BlockListSchema, BlockSchema, type Element } from '../answers.ts';
import { problems } from './field.problems.ts';
import {
  defineField,
  FieldError,
  firstOf,
  parseOrReport,
  propertyAt,
  readFields,
  type ContentType,
  type Field,
  type FieldOptions,
  type Fields,
  type Reading,
  type Values,
} from './field.ts';

/** A list of blocks of one type. A bad block is reported and left out; its siblings stay. */
export function blocks<F extends Fields>(
  type: ContentType<F>,
  options: FieldOptions & { max?: number } = {},
): Field<Values<F>[]> {
  return defineField({
    ...options,
    editor: { kind: 'blocks', blocks: [type], max: options.max },
    schema: BlockListSchema,
    empty: [],
    map: (items, reading, path) =>
      firstOf(items, options.max, reading, path).flatMap((item, index): Values<F>[] => {
        const at = `${path}[${index}]`;
        const element = parseOrReport(BlockSchema, item, reading, at)?.content;
        const block = element && readBlock(type, element, reading, at);
        return block ? [block] : [];
      }),
  });
}

export function readBlock<F extends Fields>(
  type: ContentType<F>,
  element: Element,
  reading: Reading,
  path: string,
): Values<F> | undefined {
  const { taken } = reading.h1;
  const inner = within(element, reading, path);
  try {
    if (element.contentType !== type.alias) {
      throw new FieldError(path, `is a "${element.contentType}" block, not "${type.alias}"`, {
        problem: problems.wrongBlock({ found: element.contentType, wanted: type.name }),
      });
    }
    return readFields(type.fields, element.properties, inner, path);
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    reading.h1.taken = taken;
    const details = {
      ...error.details,
      problem: error.details.problem ?? problems.blockIncomplete(),
    };
    inner.report(error.field, error.problem, details);
    return undefined;
  }
}

/** Adds the block's key to whatever is reported from inside it. */
function within(block: Element, reading: Reading, path: string): Reading {
  const { own, ...outer } = reading.outline ?? {};
  return {
    ...reading,
    outline: { ...outer, above: own ?? outer.above },
    report(field, problem, details = {}) {
      // What a picked page lacks is mended on that page, not in this block.
      if (details.item) return reading.report(field, problem, details);
      const { innerBlocks = [], property = propertyAt(field, path) } = details;
      reading.report(field, problem, {
        ...details,
        innerBlocks: [block.id, ...innerBlocks],
        property,
      });
    },
  };
}

/** Blocks left unread, for the module renderer. Without `only`, any module that a page may hold. */
export function modules(options: FieldOptions & { only?: ContentType } = {}): Field<Element[]> {
  const { only } = options;
  return defineField({
    ...options,
    editor: only
      ? { kind: 'blocks', blocks: [only], max: 1 }
      : { kind: 'blocks', blocks: 'modules' },
    schema: BlockListSchema,
    empty: [],
    map: (items, reading, path) =>
      firstOf(items, only && 1, reading, path).flatMap(
        (item, index) =>
          parseOrReport(BlockSchema, item, reading, `${path}[${index}]`)?.content ?? [],
      ),
  });
}
