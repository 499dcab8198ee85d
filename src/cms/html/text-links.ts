// The links of rich text.
import { problems } from '../link.problems.ts';
import { contentHref, mediaHref, typedHref } from '../links.ts';
import { unservedFile } from '../media.problems.ts';
import type { TextContext } from './context.ts';
import { elementsOf, isTag, textOf, type Attributes } from './nodes.ts';
import type { HtmlElement } from './tree.ts';

const RELATIONS = /^(nofollow|sponsored|ugc|noopener|noreferrer|external|me|author|license)$/;

export function newTabAttributes(newTab: boolean): { target?: string; rel?: string } {
  return newTab ? { target: '_blank', rel: 'noopener' } : {};
}

export interface TextLink {
  attributes: Attributes & { href: string };
  /** For when nothing that it holds can be a link. */
  label: string;
  /** It is drawn as an icon, or as a part of a picture. */
  wordless: boolean;
}

/** Nothing for a named anchor, or for a link that leads nowhere safe. */
export function textLinkOf(link: HtmlElement, context: TextContext): TextLink | undefined {
  const { attributes } = link;
  const href = hrefOf(link, context);
  if (!href) return undefined;
  const { target, rel } = newTabAttributes(/^_?(blank|new)$/i.test(attributes.target ?? ''));
  const relations = `${attributes.rel ?? ''} ${rel ?? ''}`.toLowerCase().split(/[\s,]+/);
  const title = attributes.title?.trim();
  const kept = {
    href,
    target,
    rel: [...new Set(relations)].filter((name) => RELATIONS.test(name)).join(' ') || undefined,
    title: title && title !== textOf(link.children) ? title : undefined,
    download: attributes.download !== undefined && href.startsWith('/media/') ? '' : undefined,
  };
  const wordless = elementsOf([link]).some(
    (part) => isTag(part, 'area', 'svg') || /\b(fa|icon)\b/.test(part.attributes.class ?? ''),
  );
  const label = attributes['aria-label'] || title || attributes.alt || href;
  return { attributes: kept, label, wordless };
}

function hrefOf({ attributes, children }: HtmlElement, context: TextContext): string | undefined {
  const { href = '', 'data-start-item-id': rootId } = attributes;
  const words = textOf(children);
  if (!href && (attributes.id ?? attributes.name) !== undefined) return undefined;
  // Umbraco removes an href that it cannot resolve, and leaves its placeholder when it cannot parse.
  const resolved = href.trim() && !/(\{|%7B)localLink:/i.test(href);
  const isMedia = attributes['data-link-type'] === 'Media' || href.startsWith('/media/');
  if (resolved && !rootId && !isMedia) return typedHref(href, { words, notify: context.notify });
  const found = resolved && (rootId ? pageHref(attributes, rootId, context) : mediaHref(href));
  if (!found && children.length > 0)
    context.notify(resolved && !rootId ? unservedFile(href) : problems.noTarget({ words }));
  return found || undefined;
}

function pageHref(
  attributes: Attributes,
  rootId: string,
  { base }: TextContext,
): string | undefined {
  const { href = '' } = attributes;
  const path = href.replace(/[?#].*/s, '');
  const startItem = { id: rootId.toLowerCase(), path: attributes['data-start-item-path'] ?? '' };
  const destination = {
    route: { path, startItem },
    id: attributes['data-destination-id']?.toLowerCase(),
    contentType: attributes['data-destination-type'],
  };
  return contentHref(destination, base, {
    suffix: href.slice(path.length),
    culture: attributes['data-culture'] || undefined,
  });
}
