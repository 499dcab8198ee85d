import type { Problem } from '#src/notices/problem.ts';
import { idsOf } from '../anchors.ts';
import { problems } from '../html/html.problems.ts';
import { inlineHtml, type SafeHtml } from '../html/sanitise.ts';
import { blocks } from './blocks.ts';
import {
  defineElement,
  notify,
  required,
  type Field,
  type FieldOptions,
  type Reading,
} from './field.ts';
import { choice, text } from './plain.ts';

/** Each heading's index is its level. */
const TAGS = ['span', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6', 'p'] as const;

export interface Heading {
  tag: (typeof TAGS)[number];
  html: SafeHtml;
  /** Without markup, for attributes and accessible names. */
  text: string;
}

/** Fields with such a name go with a title, and are no part of the page's outline. */
const BESIDE_TITLE =
  /^(sub|pre|over)(title|head|line)|label|eyebrow|kicker|tagline|strapline|caption|badge|lead$|intro$|description|[a-z]Sub(title|heading)/i;

const tagChoice = choice(TAGS, {
  tab: 'Content',
  name: 'Level',
  description: 'Left empty, it suits its place on the page. A page has one h1.',
});
const chosenTag: Field<Heading['tag'] | undefined> = {
  // An empty one has no default.
  properties: (alias) =>
    tagChoice
      .properties(alias)
      .map((own) => ({ ...own, editor: { kind: 'choice', options: TAGS } })),
  read: (source, alias, ...rest) =>
    source[alias] ? tagChoice.read(source, alias, ...rest) : undefined,
};

/** For the usual fields that are declared without any help. */
const HELP: Partial<Record<string, string>> = {
  label: 'A few small words above the title.',
  subtitle: 'A line under the title.',
};

export const htmlHeading = defineElement({
  alias: 'htmlHeading',
  name: 'Heading',
  icon: 'icon-heading',
  description: 'A line of text, and its level in the page’s outline.',
  fields: {
    text: required(text({ description: 'May hold <em>, <strong> and <br>.' })),
    html: chosenTag,
  },
});

/**
 * A title, subtitle or label, whose HTML element the editor may choose. `isTitle` says whether a
 * blank choice makes it a heading, where the field's name would mislead.
 */
export function heading({ isTitle, ...options }: FieldOptions & { isTitle?: boolean } = {}): Field<
  Heading | undefined
> {
  const list = blocks(htmlHeading, { ...options, max: 1 });
  return {
    properties: (alias) =>
      list
        .properties(alias)
        .map((own) => ({ ...own, description: own.description ?? HELP[alias] })),
    read(source, alias, reading, path) {
      const [block] = list.read(source, alias, reading, path);
      const tell = (problem: Problem): void => notify(reading, path, problem);
      const content = block && inlineHtml(block.text, { ids: idsOf(reading) }, tell);
      if (!block || !content?.text) return undefined;
      const titles = isTitle ?? !BESIDE_TITLE.test(alias);
      let tag = block.html ?? (titles ? tagForPlace(reading) : 'span');
      if (tag === 'h1' && reading.h1.taken) {
        tag = 'h2';
        tell(problems.secondH1({ words: content.text }));
      }
      reading.h1.taken ||= tag === 'h1';
      if (reading.outline && tag.startsWith('h')) reading.outline.own = TAGS.indexOf(tag);
      return { tag, ...content };
    },
  };
}

function tagForPlace({ h1, outline }: Reading): Heading['tag'] {
  if (!h1.taken && outline?.opensPage?.()) return 'h1';
  return TAGS[Math.min((outline?.above ?? 1) + 1, 6)] ?? 'h2';
}
