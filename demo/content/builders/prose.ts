import { demoId } from '../ids.ts';
import { CROP_SIZES } from '../model.ts';
import { pageId, say, within } from './draft.ts';
import type { Copy, Draft, Place } from './draft.ts';
import { altText, mediaId, type Picture } from './pictures.ts';
import { block, link, text, writeBlock, type Block, type Link } from './values.ts';

/** Bare copy is a paragraph, in which `[words](key)` links to a page. */
export type Passage =
  | Copy
  | { subheading: Copy }
  | { list: readonly Copy[] }
  | { picture: Picture }
  | { quote: Copy }
  | { button: Link };

export function prose(passages: readonly Passage[]): Draft {
  return (place) => {
    const embedded: object[] = [];
    const embed = (item: Block): string => {
      const inner = within(place, embedded.length);
      embedded.push(writeBlock(item, inner));
      return `<umb-rte-block data-content-id="${demoId(inner.path)}"></umb-rte-block>`;
    };
    const markup = passages.map((passage) => markupOf(passage, place, embed)).join('');
    return { markup, blocks: embedded };
  };
}

function markupOf(passage: Passage, place: Place, embed: (item: Block) => string): string {
  if (typeof passage === 'string' || 'length' in passage) return element('p', passage, place);
  if ('subheading' in passage) return element('h3', passage.subheading, place);
  if ('quote' in passage) return embed(block('pullQuote', { quote: text(passage.quote) }));
  if ('button' in passage) return embed(block('callToAction', { link: link(passage.button) }));
  if ('list' in passage) {
    return `<ul>${passage.list.map((item) => element('li', item, place)).join('')}</ul>`;
  }
  const udi = mediaId(passage.picture, 'desktop', place).replaceAll('-', '');
  const alt = altText(passage.picture, place);
  const { width, height } = CROP_SIZES.desktop;
  return `<p><img data-udi="umb://media/${udi}" alt="${alt}" width="${width}" height="${height}"></p>`;
}

function element(tag: string, copy: Copy, place: Place): string {
  const html = say(copy, place).replace(
    /\[(.+?)\]\((.+?)\)/g,
    (_, words: string, key: string) =>
      `<a href="/{localLink:${pageId(key, place)}}" type="document">${words}</a>`,
  );
  return `<${tag}>${html}</${tag}>`;
}
