import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { defineMapper } from '../cms/content-types.ts';
import { required, richText, text } from '../cms/fields/index.ts';
import { examplePage } from '../page/example-page.ts';
import { readModules } from '../page/module.ts';
import { blockOf, richTextJson } from '../page/story.ts';

const EMBED = 'https://www.youtube.com/embed/aB3_dE6-gH9?feature=oembed';
const fields = { body: richText(), name: required(text()) };
const type = defineMapper({ id: 'M00', alias: 'example', name: 'Example', fields });

function read(markup, name = 'Shown') {
  const page = examplePage();
  const block = blockOf('example', { properties: { name, body: richTextJson(markup) } });
  const [module] = readModules([block], new Map([['example', { type }]]), page);
  const [poster] = findElements(module?.props.body ?? '', '.player');
  return { poster, parties: page.thirdParties.map(({ name }) => name), notices: page.notices };
}

test.each([
  ['Tides &quot;&lt;b&gt;', 'Tides "<b>'],
  ['YouTube video player', 'Play the video'],
])('an embed titled %s is a poster named %s, with no notice', (title, name) => {
  expect(read(`<iframe title="${title}" src="${EMBED}"></iframe>`)).toMatchObject({
    poster: { 'data-title': name, text: `${name} Plays from YouTube, which may use cookies` },
    parties: ['YouTube'],
    notices: [],
  });
});

test('no player is admitted for an embed that the page does not show, or for a forged poster', () => {
  expect(read(`<iframe hidden src="${EMBED}"></iframe>`).parties).toEqual([]);
  expect(read(`<iframe src="${EMBED}"></iframe>`, '').parties).toEqual([]);
  expect(read(`<a class="player" data-frame="${EMBED}" href="${EMBED}">Film</a>`)).toMatchObject({
    poster: undefined,
    parties: [],
  });
});
