// The blocks that an editor may place inside rich text.
import { escapeUTF8 } from 'entities';
import type { Element } from '../answers.ts';
import { readBlock } from '../fields/blocks.ts';
import { defineElement, required, type Reading } from '../fields/field.ts';
import { link } from '../fields/link.ts';
import { text } from '../fields/plain.ts';
import { htmlOf } from './nodes.ts';
import { withLineBreaks } from './runs.ts';
import { elementHtml, newTabAttributes } from './sanitise.ts';

const pullQuote = defineElement({
  alias: 'pullQuote',
  name: 'Pull quote',
  icon: 'icon-quote',
  description: 'A quotation, set apart from the text.',
  fields: { quote: required(text({ multiline: true })), attribution: text() },
});

const callToAction = defineElement({
  alias: 'callToAction',
  name: 'Call to action',
  icon: 'icon-link',
  description: 'A link that looks like a button.',
  fields: { link: required(link()) },
});

export const EMBEDDED_BLOCKS = [pullQuote, callToAction];

export function embeddedBlockHtml(element: Element, reading: Reading, path: string): string {
  if (element.contentType === callToAction.alias) {
    const target = readBlock(callToAction, element, reading, path)?.link;
    if (!target) return '';
    const attributes = { class: 'button', href: target.href, ...newTabAttributes(target.newTab) };
    return elementHtml('a', attributes, escapeUTF8(target.label));
  }
  const block = readBlock(pullQuote, element, reading, path);
  if (!block) return '';
  const quote = elementHtml('blockquote', {}, htmlOf(withLineBreaks(block.quote)));
  const source = block.attribution
    ? elementHtml('figcaption', {}, escapeUTF8(block.attribution))
    : '';
  return elementHtml('figure', { class: 'prose__quote' }, quote + source);
}
