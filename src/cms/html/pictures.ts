import { imageUrl, mediaBaseOf, mediaPath, ownMediaPath, srcsetOf } from '../media.ts';
import { sizeOf } from './attributes.ts';
import type { TextContext } from './context.ts';
import { linkInstead, outsideUrl } from './embeds.ts';
import { problems } from './html.problems.ts';
import { element, type Attributes } from './nodes.ts';
import type { HtmlNode } from './tree.ts';

const EMOJI =
  /^(\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\u200d|\ufe0f)+$/u;

/** Only pictures from the CMS are shown: the content security policy would block any other. */
export function pictureNodes(
  attributes: Attributes,
  inLink: boolean,
  context: TextContext,
): HtmlNode[] {
  const url = pictureUrl(attributes);
  const alt = attributes.alt?.trim() ?? '';
  // Umbraco's own resize query shows that it inserted the picture, whichever host keeps its files.
  const path = url.includes('?rmode=') ? mediaPath(url) : ownMediaPath(url);
  if (path) {
    const source = { path, version: undefined, width: 1600 };
    return [
      element('img', {
        src: imageUrl(source, 800),
        srcset: srcsetOf(source),
        sizes: '(min-width: 800px) 736px, 100vw',
        alt,
        ...sizeOf(attributes),
        loading: 'lazy',
        decoding: 'async',
      }),
    ];
  }
  // Webmail and social sites draw emoji as pictures, and count readers with a single pixel.
  if (EMOJI.test(alt)) return [alt];
  if (/^[01]$/.test(attributes.width ?? '') && /^[01]$/.test(attributes.height ?? '')) return [];
  const outside = outsideUrl(url);
  if (!outside) {
    context.notify(problems.pictureLost({ url: url.replace(/^(data:[^;,]*).*/s, '$1') || alt }));
    return [` ${alt} `];
  }
  context.notify(problems.pictureLinked({ url, base: mediaBaseOf(outside.href) ?? '' }));
  const label = alt || context.t('picture', { place: outside.hostname });
  return inLink ? [` ${label} `] : linkInstead(outside.href, label);
}

/** Sites that load pictures late keep the address elsewhere, with a placeholder in `src`. */
export function pictureUrl(attributes: Attributes): string {
  const { src = '', srcset = '' } = attributes;
  const late = attributes['data-src'] ?? srcset.trim().split(/\s/)[0];
  return ((!src || src.startsWith('data:')) && late ? late : src).trim();
}
