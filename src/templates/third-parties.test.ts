import { expect, test } from 'vitest';
import { examplePage } from '../page/example-page.ts';
import { bareFrame } from '../load/shell.ts';
import { allowThirdParties } from './third-parties.ts';

function insertedFor(gtmId: string | undefined) {
  const page = examplePage();
  const frame = bareFrame({ ...page, site: { ...page.site, gtmId }, recaptchaSiteKey: 'key' });
  const inserted: string[] = [];
  const insert = (source: string) => inserted.push(source);
  const csp = { insertDirective: insert, insertScriptResource: insert } as never;
  allowThirdParties(csp, { ...frame, body: { template: 'error' } });
  return inserted;
}

test('a page with no form, on a site with no container, lets nobody in', () => {
  expect(insertedFor(undefined)).toEqual([]);
});

test('a site with a container lets Tag Manager in, beside its own scripts', () => {
  const inserted = insertedFor('GTM-TEST');
  expect(inserted.slice(0, 2)).toEqual(["'self'", 'https://*.googletagmanager.com']);
  expect(inserted).toContainEqual(expect.stringMatching(/^connect-src 'self' .*google-analytics/));
  expect(inserted.join()).not.toContain('recaptcha');
});
