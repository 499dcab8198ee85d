import { expect, test } from 'vitest';
import { mapper as contact } from '#modules/m14-contact/Contact.mapper.ts';
import { stories } from '#modules/m14-contact/Contact.stories.ts';
import { renderStory } from '#tests/render-story.ts';
import { examplePage } from '../page/example-page.ts';
import { allowThirdParties, withThirdParties } from './third-parties.ts';

const POLICY = "default-src 'self'; img-src 'self' data:; script-src 'self' 'sha256-abc='";

function policyOf(thirdParties, gtmId?: string) {
  const page = examplePage();
  return withThirdParties(POLICY, {
    page: { ...page, thirdParties, site: { ...page.site, gtmId } },
  });
}

test('a page that uses no third party lets nobody in', () => {
  expect(policyOf([])).toBe(POLICY);
});

test('origins join the page’s own sources, each once', () => {
  const map = {
    name: 'Map',
    origins: { img: ['https://tiles.test'], frame: ['https://map.test'] },
  };
  expect(policyOf([map, map]).split('; ')).toEqual([
    "default-src 'self'",
    "img-src 'self' data: https://tiles.test",
    "script-src 'self' 'sha256-abc='",
    "frame-src 'self' https://map.test",
  ]);
});

test('a site with a container lets Tag Manager in, beside its own scripts', () => {
  const policy = policyOf([], 'GTM-TEST');
  expect(policy).toMatch(/script-src 'self' 'sha256-abc=' [^;]*googletagmanager/);
  expect(policy).toMatch(/connect-src 'self' [^;]*google-analytics/);
});

test('an origin cannot add a directive', () => {
  const sly = { name: 'Sly', origins: { frame: ['https://a.test; script-src *'] } };
  expect(() => policyOf([sly])).toThrow('Sly has "https://a.test; script-src *"');
});

test.each([
  ['a form', stories.Default, 'key', ['reCAPTCHA']],
  ['a form without reCAPTCHA', stories.Default, undefined, []],
  ['a form that is hidden', stories.EmptyState, 'key', []],
])('%s names only what it uses', async (_, story, recaptchaSiteKey, names) => {
  const thirdParties = [];
  await renderStory(contact, { ...story, page: { thirdParties, recaptchaSiteKey } });
  expect(thirdParties.map(({ name }) => name)).toEqual(names);
});

test.each([
  [undefined, /^$/],
  ['GTM-TEST', /^'self'\n.*googletagmanager[^]*\nconnect-src 'self' .*google-analytics/],
])('a route of 0.1.0 can still let in the container %s by itself', (gtmId, expected) => {
  const page = examplePage();
  const inserted = [];
  const insert = (source) => inserted.push(source);
  allowThirdParties(
    { insertDirective: insert, insertScriptResource: insert },
    { page: { ...page, site: { ...page.site, gtmId } } },
  );
  expect(inserted.join('\n')).toMatch(expected);
});
