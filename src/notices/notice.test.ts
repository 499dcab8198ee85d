import { expect, test } from 'vitest';
import { noticesOfValue } from '#tests/reading.ts';
import { blocks, defineElement, required, responsiveImage, text } from '../cms/fields/index.ts';
import { examplePage } from '../page/example-page.ts';
import { readModules } from '../page/module.ts';
import { blocksJson, pictureJson } from '../page/story.ts';
import { MAX_NOTICES_PER_PAGE, recordNotice } from './notice.ts';
import { defineProblems } from './problem.ts';

const problems = defineProblems('test', {
  odd: { severity: 'warning', pt: '«{word}» é estranho.', en: '"{word}" is odd.' },
  lost: { severity: 'error', pt: 'Perdido.', en: 'Lost.' },
});
const slide = defineElement({
  alias: 'slide',
  name: 'Slide',
  fields: { caption: text(), image: required(responsiveImage()) },
});

test('a problem has its code, and quotes a value in both languages, as text and cut short', () => {
  expect(problems.odd({ word: '$& {word}' })).toEqual({
    code: 'test.odd',
    severity: 'warning',
    message: { pt: '«$& {word}» é estranho.', en: '"$& {word}" is odd.' },
  });
  expect(problems.odd({ word: 'a'.repeat(9000) }).message.en.length).toBeLessThan(220);
});

test('a notice leads to its page, module, inner block and property', () => {
  const page = examplePage({ locale: 'pt' });
  const type = { id: 'M0', alias: 'slider', name: '', fields: { slides: required(blocks(slide)) } };
  const slides = blocksJson('slide', { caption: 'No picture' });
  const elements = [
    { id: 'first', contentType: 'slider', properties: { slides } },
    { id: 'second', contentType: 'teleporter', properties: {} },
  ];
  readModules(elements, new Map([['slider', { type, Component: () => '' }]]), page);
  expect(page.notices).toMatchObject([
    {
      code: 'field.blockIncomplete',
      page: page.url,
      item: page.id,
      language: 'pt-PT',
      block: 'first',
      innerBlocks: [slides.items[0].content.id],
      field: 'slides[0].image',
      property: 'imageDesktop',
    },
    { code: 'module.incomplete', block: 'first', property: 'slides' },
    { code: 'module.unknown', block: 'second', module: 'teleporter' },
  ]);
});

test('a plain report, and blocks past the limit, become notices', () => {
  expect(noticesOfValue(text(), 7)).toMatchObject([{ code: 'field.unusable', property: 'x' }]);
  const three = blocksJson('slide', ...Array(3).fill(pictureJson('sea')));
  expect(noticesOfValue(blocks(slide, { max: 2 }), three)).toMatchObject([
    { code: 'field.tooMany', message: { en: expect.stringMatching(/3 entries.*is 2/) } },
  ]);
  expect(noticesOfValue(blocks(slide, { max: 3 }), three)).toEqual([]);
});

test('a page keeps each notice once, and warnings never crowd out an error', () => {
  const page = examplePage();
  for (let word = 0; word < 400; word++) recordNotice(page, problems.odd({ word: word >> 1 }));
  recordNotice(page, problems.lost());
  expect(new Set(page.notices.map(({ message }) => message.en)).size).toBe(MAX_NOTICES_PER_PAGE);
  expect(page.notices.at(-1).code).toBe('test.lost');
});
