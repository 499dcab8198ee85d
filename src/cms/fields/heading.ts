import { inlineHtml, type SafeHtml } from '../html/sanitise.ts';
import { blocks } from './blocks.ts';
import { defineElement, required, type Field, type FieldOptions } from './field.ts';
import { choice, text } from './plain.ts';

const TAGS = ['span', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'p'] as const;

export interface Heading {
  tag: (typeof TAGS)[number];
  html: SafeHtml;
  /** Without markup, for attributes and accessible names. */
  text: string;
}

export const htmlHeading = defineElement({
  alias: 'htmlHeading',
  name: 'Heading',
  fields: {
    text: required(text({ description: 'May hold <em>, <strong> and <br>.' })),
    html: choice(TAGS, { tab: 'Content', description: 'The HTML element. A page has one h1.' }),
  },
});

/** A title, subtitle or label, whose HTML element the editor chooses. */
export function heading(options: FieldOptions = {}): Field<Heading | undefined> {
  const list = blocks(htmlHeading, { ...options, max: 1 });
  return {
    properties: list.properties,
    read(source, alias, reading, path) {
      const [block] = list.read(source, alias, reading, path);
      const content = block && inlineHtml(block.text);
      if (!block || !content?.text) return undefined;
      if (block.html !== 'h1') return { tag: block.html, ...content };
      const tag = reading.h1.taken ? 'h2' : 'h1';
      reading.h1.taken = true;
      return { tag, ...content };
    },
  };
}
