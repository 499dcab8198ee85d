import GithubSlugger from 'github-slugger';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import { expect, test } from 'vitest';

const PAGES = globSync(['*.md', 'docs/**/*.md', 'tests/*/*.md', 'umbraco/*/*.md']);

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^ *```.*?^ *```/gms, '');

function anchorsOf(page) {
  const slugger = new GithubSlugger();
  return [...proseOf(page).matchAll(/^#+ (.+)$/gm)].map(([, heading]) => slugger.slug(heading));
}

function linksOf(page) {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, 'code');
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)]
    .map(([, link]) => link)
    .filter((link) => !/^[a-z]+:/.test(link))
    .map((link) => {
      const [path, anchor] = decodeURIComponent(link).split('#');
      return { link, anchor, file: path ? join(dirname(page), path) : page };
    });
}

test.each(PAGES)('each link in %s leads to a file, and to a heading in it', (page) => {
  const broken = linksOf(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
  );
  expect(broken.map(({ link }) => link)).toEqual([]);
});

test('the README links to every page of the manual, and some page shows each picture', () => {
  const fromReadme = linksOf('README.md').map(({ file }) => file);
  const fromAny = PAGES.flatMap(linksOf).map(({ file }) => file);
  const unlinked = globSync('docs/**/*.*')
    .map(normalize)
    .filter((file) => !(file.endsWith('.md') ? fromReadme : fromAny).includes(file));
  expect(unlinked).toEqual([]);
});
