import { globSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { compile } from 'sass';
import { describe, expect, test } from 'vitest';
import { SITES } from '#src/sites/sites.ts';

const themes = globSync('themes/*.scss')
  .map((file) => basename(file, '.scss'))
  .filter((name) => name !== 'base');

function tokensOf(theme: string) {
  const { css } = compile(`themes/${theme}.scss`);
  return Object.fromEntries(
    [...css.matchAll(/--([\w-]+): ([^;]+);/g)].map(([, name, value]) => [name, value]),
  );
}

/** A translucent colour is laid over white, the worst picture for white text. */
function luminance(colour: string) {
  const [red, green, blue, opacity = 100] = colour.startsWith('#')
    ? colour.match(/\w\w/g).map((pair) => parseInt(pair, 16))
    : colour.match(/\d+/g).map(Number);
  const linear = (channel: number) => {
    const value = (channel / 255) * (opacity / 100) + (1 - opacity / 100);
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  };
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

function contrast(a: string, b: string) {
  const both = [luminance(a) + 0.05, luminance(b) + 0.05];
  return Math.max(...both) / Math.min(...both);
}

const TEXT = ['text', 'heading', 'muted', 'accent-text', 'primary', 'error', 'success'];
const PAIRS: [string, string, number][] = [
  ...['bg', 'surface', 'tint'].flatMap((ground): [string, string, number][] => [
    ...TEXT.map((text): [string, string, number] => [text, ground, 4.5]),
    ['border', ground, 3],
  ]),
  ['on-primary', 'primary', 4.5],
  ['on-inverse', 'inverse', 4.5],
  ['muted-on-inverse', 'inverse', 4.5],
  ['accent-on-inverse', 'inverse', 4.5],
  ['on-picture', 'inverse', 4.5],
  ['on-picture', 'scrim', 4.5],
];

test('every site names a theme that exists', () => {
  expect(themes).toEqual(expect.arrayContaining(SITES.map(({ theme }) => theme)));
});

test('every site has a favicon of its own', () => {
  const icons = SITES.map(({ key }) => readFileSync(`public/favicons/${key}.svg`, 'utf8'));
  expect(new Set(icons).size).toBe(SITES.length);
});

test('every site has the bitmaps of its icon, which `savoy-edge icons` draws', () => {
  const bitmaps = SITES.flatMap(({ key }) => [`${key}.ico`, `${key}-touch.png`]);
  expect(globSync('*', { cwd: 'public/favicons' })).toEqual(expect.arrayContaining(bitmaps));
});

describe.each(themes)('%s', (theme) => {
  const tokens = tokensOf(theme);

  test('sets the same tokens as Savoy Palace', () => {
    expect(Object.keys(tokens).sort()).toEqual(Object.keys(tokensOf('savoy-palace')).sort());
  });

  test('holds WCAG AA contrast in every pair of colours', () => {
    const weak = PAIRS.map(([front, back, least]) => ({
      pair: `${front} on ${back}`,
      least,
      ratio: contrast(tokens[`color-${front}`], tokens[`color-${back}`]),
    })).filter(({ ratio, least }) => !(ratio >= least));
    expect(weak).toEqual([]);
  });
});
