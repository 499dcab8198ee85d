import { expect, test } from 'vitest';
import { SITES } from '#src/sites/sites.ts';
import { catalogueOf, chooseStories } from './catalogue.ts';
import { ENTRIES } from './entries.ts';

const idsOf = (...asked: string[]) => chooseStories(ENTRIES, asked).map(({ id }) => id);

test('every module has the three standard stories', () => {
  const folders = Object.keys(import.meta.glob('../modules/*/index.ts')).map(
    (file) => file.split('/')[2],
  );
  const wanted = folders.flatMap((folder) =>
    ['default', 'minimal-content', 'empty-state'].map((name) => `modules-${folder}--${name}`),
  );
  expect(wanted.filter((id) => !idsOf().includes(id))).toEqual([]);
});

test('there is a page in each site’s theme', () => {
  expect(chooseStories(ENTRIES, ['pages-home']).map(({ site }) => site)).toEqual(
    SITES.map(({ key }) => key),
  );
});

test('a story is chosen by its id, and a wrong id lists the right ones', () => {
  expect(idsOf('modules-m08-card-grid--default')).toEqual(['modules-m08-card-grid--default']);
  expect(() => idsOf('modules-m08-card-grid--defualt')).toThrow(
    /no story.*\n {2}modules-m08-card-grid--default/,
  );
});

test('a stories file that cannot be used is named', () => {
  expect(() => catalogueOf({ 'src/ui/Tag.stories.ts': {} })).toThrow(
    'src/ui/Tag.stories.ts must export',
  );
  expect(() =>
    catalogueOf({ 'src/ui/Tag.stories.ts': { stories: { TwoUp: {}, two_up: {} } } }),
  ).toThrow('Two stories have the id ui-tag--two-up');
});
