import { expect, test } from 'vitest';
import { robotsTxt } from './robots.ts';

const production = { environment: 'production', port: '' };

test('each host names all its sitemaps, and no other', () => {
  const sitemaps = (host) => robotsTxt(host, production).match(/(?<=^Sitemap: ).*/gm);
  expect(sitemaps('www.hotelnext.pt')).toEqual(['https://hotelnext.pt/sitemap.xml']);
  expect(sitemaps('www.savoysignature.com')).toHaveLength(7);
  expect(sitemaps('www.savoysignature.com')).toContain(
    'https://www.savoysignature.com/gardenshotel/sitemap.xml',
  );
});

test('only production may be crawled', () => {
  const everything = /^Disallow: \/$/m;
  expect(robotsTxt('hotelnext.pt', production)).not.toMatch(everything);
  for (const environment of ['local', 'dev', 'stage', 'qa'])
    expect(robotsTxt('localhost', { environment, port: '' })).toMatch(everything);
});
