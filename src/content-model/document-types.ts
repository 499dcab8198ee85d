import type { DocumentType } from '../cms/content-types.ts';
import type { PageType } from '../page/page-type.ts';
import { sharedRoot, siteRoot } from './roots.ts';

/** The roots and these page types, each with all that may be created under it. */
export function documentTypesOf(pageTypes: readonly PageType[]): DocumentType[] {
  const types = [siteRoot, sharedRoot, ...pageTypes];
  const aliases = types.map(({ alias }) => alias);
  const twin = aliases.find((alias, index) => aliases.indexOf(alias) < index);
  if (twin) throw new Error(`Two page types have the alias "${twin}". Rename the newer one.`);
  for (const { alias, parents, children } of pageTypes) {
    const unknown = [...parents, ...children].find((other) => !aliases.includes(other));
    if (unknown)
      throw new Error(
        `${alias} names "${unknown}" as a parent or child, but no page type has that alias.`,
      );
    if (parents.length === 0 && !pageTypes.some((other) => other.children.includes(alias)))
      throw new Error(`No editor could create a ${alias}. Name at least one of its \`parents\`.`);
  }
  return types.map((type) => {
    const claiming = pageTypes.filter(({ parents }) => parents.includes(type.alias));
    return {
      ...type,
      children: [...new Set([...type.children, ...claiming.map(({ alias }) => alias)])],
    };
  });
}
