// Writes each `query()` field's pages among the properties, where a picker's would be. So a module
// reads them with no I/O, and a story can give its own.
import type { Properties } from '../cms/answers.ts';
import { FieldError, type ContentType, type Property, type Reading } from '../cms/fields/field.ts';
import type { PageQuery, QueryPlan } from '../cms/fields/query.ts';
import { MODULE_TYPES } from '../content-model/module-types.ts';

export type FindPages = (query: PageQuery, fields: ContentType['fields']) => Promise<unknown[]>;

/** Gives a copy where anything was filled: the CMS's own answer is still needed as it came. */
export async function fillQueries(
  type: ContentType,
  source: Properties,
  find: FindPages,
  reading: Reading,
): Promise<Properties> {
  const inBlock = async (block: unknown, allowed: readonly ContentType[]): Promise<unknown> => {
    const { content } = Object(block);
    const inner = allowed.find(({ alias }) => alias === content?.contentType);
    if (!inner || !content.properties) return block;
    const properties = await fillQueries(inner, content.properties, find, reading);
    return { ...Object(block), content: { ...content, properties } };
  };
  const fill = async (property: Property): Promise<unknown> => {
    if (property.query) {
      const wanted = wantedBy(property.query, source, reading);
      return wanted ? find(wanted, property.query.fields) : [];
    }
    const value = source[property.alias];
    const { items } = Object(value);
    const allowed = blocksOf(property);
    if (!Array.isArray(items)) return inBlock(value, allowed);
    return { items: await Promise.all(items.map((block) => inBlock(block, allowed))) };
  };
  const paths = pathsToQueries(type);
  if (paths.length === 0) return source;
  const filled = await Promise.all(paths.map(async (each) => [each.alias, await fill(each)]));
  return { ...source, ...Object.fromEntries(filled) };
}

/** A setting that is required and empty hides its module, which then needs no pages. */
function wantedBy(
  { queryOf }: QueryPlan,
  source: Properties,
  reading: Reading,
): PageQuery | undefined {
  try {
    return queryOf(source, reading);
  } catch (error) {
    if (error instanceof FieldError) return undefined;
    throw error;
  }
}

function blocksOf({ editor }: Property): readonly ContentType[] {
  if (editor.kind !== 'blocks') return [];
  return editor.blocks === 'modules' ? MODULE_TYPES : editor.blocks;
}

const known = new WeakMap<ContentType, Property[]>();

/** The properties that are queries, or whose blocks may hold one. */
function pathsToQueries(type: ContentType): Property[] {
  const paths =
    known.get(type) ??
    Object.entries(type.fields)
      .flatMap(([alias, field]) => field.properties(alias))
      .filter(
        (each) => each.query ?? blocksOf(each).some((inner) => pathsToQueries(inner).length > 0),
      );
  known.set(type, paths);
  return paths;
}
