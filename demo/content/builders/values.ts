import { demoId } from '../ids.ts';
import { pageId, say, within, write } from './draft.ts';
import type { Copy, Draft, Drafts, Place } from './draft.ts';

export interface Block {
  contentType: string;
  properties: Drafts;
}

/** `to` is a page's key or a web address. Without `text`, the page's name is shown. */
export interface Link {
  to: string;
  text?: Copy;
}

export function text(copy: Copy | undefined): Draft {
  return (place) => copy && say(copy, place);
}

export function lines(entries: readonly Copy[] | undefined): Draft {
  return (place) => entries?.map((entry) => say(entry, place)).join('\n');
}

export function block(contentType: string, properties: Drafts): Block {
  return { contentType, properties };
}

export function writeBlock({ contentType, properties }: Block, place: Place): object {
  return { content: { id: demoId(place.path), contentType, properties: write(properties, place) } };
}

export function blocks(list: readonly Block[] | undefined): Draft {
  return (place) =>
    list?.length
      ? { items: list.map((item, index) => writeBlock(item, within(place, index))) }
      : undefined;
}

export function heading(copy: Copy | undefined, html: 'h1' | 'h2' | 'h3' | 'p'): Draft {
  return blocks(copy ? [block('htmlHeading', { text: text(copy), html })] : undefined);
}

export function links(list: readonly Link[]): Draft {
  return (place) =>
    list.map(({ to, text: title }) => ({
      ...(to.startsWith('https://')
        ? { linkType: 'External', url: to, target: '_blank' }
        : { linkType: 'Content', destinationId: pageId(to, place) }),
      ...(title && { title: say(title, place) }),
    }));
}

export function link(target: Link | undefined): Draft | undefined {
  return target && links([target]);
}

export function picked(keys: readonly string[]): Draft {
  return (place) => keys.map((key) => ({ id: pageId(key, place) }));
}
