import { expect, test } from 'vitest';
import { siteByKey } from '../sites/addresses.ts';
import { endingsOfRows, redirectNotices } from './audit.ts';
import { tableOf } from './table.ts';

const site = siteByKey('gardens');
const hosting = { environment: 'production', port: '' };
const row = (from, to, more) => ({
  from: `gardens/gardenshotel${from}`,
  to: `gardens/gardenshotel${to}`,
  pairs: [],
  status: 301,
  line: 7,
  ...more,
});

function noticesOf(entries, rows = []) {
  const edition = {
    site,
    hosting,
    locale: site.locales[1],
    rootId: 'root',
    published: ['', '/spa', '/spa/prices'].map((path) => ({ id: path, path })),
    entries: entries.map(([fromPath, href = '/gardenshotel/en/rooms']) => ({
      fromPath,
      destination: { href },
    })),
  };
  return redirectNotices(edition, tableOf(rows));
}

test.each([
  [['/spa#prices'], 'fragment'],
  [['^/spa/(.*)$'], 'pattern'],
  [['/*/prices'], 'pattern'],
  [['/a', '/b/*'], 'noRest'],
  [['/a/*', 'https://example.com*'], 'misplacedRest'],
  [['/a, /b'], 'notAnAddress'],
  [['https://hotelnext.pt/spa'], 'otherSite'],
  [['/saccharumhotel/en/spa'], 'otherSite'],
  [['old.example.com/a'], 'otherHost'],
  [['/a', 'tel:+351291000000'], 'destination'],
  [['/*'], 'home'],
  [['/gardenshotel/en/*'], 'home'],
  [['/spa/*', '/gardenshotel/en/spa/prices'], 'loop'],
])('the entry %j gets the notice %s, and hides no page', (entry, code) => {
  expect(noticesOf([entry])).toMatchObject([{ code: `redirect.${code}`, item: 'root' }]);
});

test('an entry that another entry or a row contradicts is reported', () => {
  const notices = noticesOf(
    [['/a'], ['/A/'], ['/en/a', '/x'], ['/b'], ['/c/d']],
    [row('/en/b', '/en'), row('/en/c/*', '/en')],
  );
  expect(notices.map(({ code }) => code)).toEqual(['redirect.conflict', 'redirect.overruled']);
});

test('each hidden page is reported, with the redirect that hides it', () => {
  const hiders = (...given) =>
    noticesOf(...given).map(({ message }) => message.en.match(/page (\S+) .*"(.*)"/).slice(1));
  expect(hiders([['/spa/prices']], [row('/en/spa/*', '/en')])).toEqual([
    ['/gardenshotel/en/spa', '/gardenshotel/en/spa/* (redirects.csv:7)'],
    ['/gardenshotel/en/spa/prices', '/spa/prices'],
  ]);
  expect(hiders([['/spa?id=1']], [row('/en/spa', '/en', { pageFirst: true })])).toEqual([]);
});

test('a row that carries the rest over is checked at the page above it', () => {
  const table = tableOf([row('/a/*', '/en/spa/*')]);
  expect(endingsOfRows(table, site, hosting)).toMatchObject([
    { to: 'https://www.savoysignature.com/gardenshotel/en/spa/' },
  ]);
  expect(endingsOfRows(table, siteByKey('saccharum'), hosting)).toEqual([]);
});
