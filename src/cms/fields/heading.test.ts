import { expect, test } from 'vitest';
import { noticesOfValue, readValue } from '#tests/reading.ts';
import { examplePage } from '#src/page/example-page.ts';
import { placeModules } from '#src/page/place-modules.ts';
import { blocksJson, headingJson, richTextJson } from '#src/page/story.ts';
import { defineMapper } from '../content-types.ts';
import { blocks, defineElement, heading, richText } from './index.ts';

const item = defineElement({ alias: 'item', name: '', fields: { title: heading() } });
const fields = {
  label: heading(),
  title: heading(),
  subtitle: heading(),
  items: blocks(item),
  body: richText(),
};
const types = new Map(
  ['videoHero', 'list'].map((alias) => [
    alias,
    { type: defineMapper({ id: 'M1', alias, name: '', fields }) },
  ]),
);
const blank = (text = 'A') => headingJson(text, null);
const items = blocksJson('item', { title: blank() });
function read(...modules) {
  const page = examplePage();
  const elements = modules.map(([contentType, properties]) => ({
    id: '',
    contentType,
    properties,
  }));
  const places = placeModules(elements, types, page, { opensPage: true });
  return {
    modules: places.map(({ module, anchor }) => ({ ...module, anchor })),
    notices: page.notices,
  };
}
const tags = (...modules) =>
  read(...modules).modules.map(({ props: { label, title, subtitle, items } }) =>
    [label, title, subtitle, items[0]?.title].flatMap((one) => one?.tag ?? []).join(' '),
  );

test('a blank dropdown gives the level that its place calls for', () => {
  const all = { label: blank(), title: blank(), subtitle: headingJson('A', ''), items };
  expect(tags(['videoHero', all], ['list', all], ['videoHero', all], ['list', { items }])).toEqual([
    'span h1 span h2',
    'span h2 span h3',
    'span h2 span h3',
    'h2',
  ]);
  expect(tags(['list', { title: blank() }])).toEqual(['h2']);
});

test('what an editor chose stays, and the blanks follow it', () => {
  expect(
    tags(
      ['videoHero', { title: blank() }],
      ['list', { title: headingJson('A', 'h1') }],
      ['list', { title: headingJson('A', 'h3'), items }],
      ['list', { title: headingJson('A', 'span'), items }],
    ),
  ).toEqual(['h2', 'h1', 'h3 h4', 'span h2']);
});

test('a second h1 becomes an h2, and the editor is told', () => {
  const module = ['list', { title: headingJson('A', 'h1') }];
  expect(tags(module, module)).toEqual(['h1', 'h2']);
  expect(read(module, module).notices).toMatchObject([{ code: 'richText.secondH1' }]);
});

test.each([
  'Kids < 12',
  'Kids <12 & >65',
  'The <Suite>',
  'Our <Menu>',
  '<A casa>',
  'a<b',
  'I <3 <!-- you',
])('%j is all text', (text) =>
  expect(readValue(heading(), headingJson(text)).value.text).toBe(text),
);

test('a heading keeps its marks and lines, and names the link that it cannot keep', () => {
  const typed = headingJson('<del>€300</del><div><a href="/offers">€240</a></div>');
  expect(readValue(heading(), typed).value.html).toBe('<del>€300</del><br>€240');
  expect(noticesOfValue(heading(), typed)).toMatchObject([{ code: 'richText.notInHeading' }]);
});

test('a module is a link target, and never takes an id that an editor chose', () => {
  const { modules, notices } = read(
    ['list', { title: blank('Spa') }],
    ['list', { title: blank('Água & Sal'), body: richTextJson('<p id="spa">a</p>') }],
    ['list', { title: blank(), anchor: '#pool', body: richTextJson('<p id="pool">a</p>') }],
    ['list', { anchor: 'gym', body: richTextJson('<p id="spa">a</p>') }],
  );
  expect(modules.map(({ anchor }) => anchor)).toEqual(['spa-3', 'agua-sal', 'pool-2', 'gym']);
  expect(modules[1].props.body).toBe('<p id="spa">a</p>');
  expect(notices.map(({ code }) => code)).toEqual(Array(2).fill('richText.anchorRenamed'));
});
