import fc from 'fast-check';
import { HtmlValidate } from 'html-validate';
import { DomUtils, parseDocument } from 'htmlparser2';
import { expect, test } from 'vitest';
import { richText } from '#src/cms/fields/index.ts';
import { noticesOfValue, readValue } from './reading.ts';
import { richTextTree, written } from './rich-text-arbitrary.ts';

const validator = new HtmlValidate({ root: true, extends: ['html-validate:standard'] });
const LINE =
  /<\/?(p|h\d|div|ul|ol|li|d[ltd]|blockquote|pre|fig\w+|details|summary|table|caption|t[rhd]|[bh]r)\b[^>]*>/g;

/** Where markup is nested wrongly, a parser ends elements early, so only JSON says what holds what. */
function check(value, tokens, nestsAsWritten) {
  const html = readValue(richText(), value).value ?? '';
  const told = noticesOfValue(richText(), value)
    .map(({ message }) => message.en)
    .join('\n');
  const elements = DomUtils.findAll(() => true, parseDocument(html).children);
  const words = html.replace(LINE, ' ').replace(/<[^>]*>/g, '');
  const addresses = elements.flatMap(({ attribs }) => attribs.href ?? attribs.src ?? []);
  const struck = elements
    .filter(({ name }) => /^(s|del)$/.test(name))
    .map(DomUtils.textContent)
    .join();

  for (const { text, word, hidden, ...around } of tokens) {
    const inPage = word ? words.includes(text) : addresses.join().includes(text);
    if (hidden) expect(html, 'hidden text').not.toContain(text);
    else expect(inPage || told.includes(text), `${text} is in the page or a notice`).toBe(true);
    if (word && !hidden && !around.control) expect(inPage, `${text} is in the page`).toBe(true);
    if (word && inPage && around.struck && nestsAsWritten) expect(struck).toContain(text);
  }
  if (nestsAsWritten) {
    for (const [, first, second] of words.matchAll(/w(\d+)w(?=w(\d+)w)/g))
      expect(tokens[first].line, `w${first}w and w${second}w run together`).toBe(
        tokens[second].line,
      );
  }
  for (const { name, attribs } of elements) {
    expect(name).not.toMatch(/^(script|style|iframe|object|embed|svg|form|input|button|textarea)$/);
    expect(Object.keys(attribs).join(' ')).not.toMatch(/(^| )(on|style|srcdoc|name)/);
  }
  for (const address of addresses)
    expect(new URL(address, 'https://a.test').protocol).toMatch(/^(https|mailto|whatsapp):$/);
  const { results } = validator.validateStringSync(`<main id="main">${html}</main>`);
  expect(
    results.flatMap(({ messages }) => messages.map(({ message }) => message)),
    html,
  ).toEqual([]);
}

test('every word, link and picture is in the page or a notice, as valid and harmless HTML', () => {
  fc.assert(
    fc.property(richTextTree, (tree) => {
      const { markup, json, tokens } = written(tree);
      check(json, tokens, true);
      check(markup, tokens, false);
    }),
    { seed: 13, numRuns: Number(process.env.RICH_TEXT_RUNS ?? 300) },
  );
}, 120_000);
