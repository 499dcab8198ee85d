import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { compile } from 'sass';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { SITES } from '#src/sites/sites.ts';
import { contrast, parseColour } from './colours.ts';

type Tokens = Map<string, string>;

const GROUNDS = ['bg', 'surface', 'tint'];

/** WCAG 2.2 AA: 4.5:1 for text, and 3:1 for the edge of a control. */
const PAIRS = [
  {
    inks: ['text', 'heading', 'muted', 'accent-text', 'error', 'success'],
    grounds: GROUNDS,
    least: 4.5,
  },
  { inks: ['border', 'primary'], grounds: GROUNDS, least: 3 },
  { inks: ['on-primary'], grounds: ['primary'], least: 4.5 },
  {
    inks: ['on-inverse', 'muted-on-inverse', 'accent-on-inverse'],
    grounds: ['inverse'],
    least: 4.5,
  },
  { inks: ['on-picture'], grounds: ['scrim'], least: 4.5 },
].flatMap(({ inks, grounds, least }) =>
  inks.flatMap((ink) =>
    grounds.map((ground) => ({ ink: `--color-${ink}`, ground: `--color-${ground}`, least })),
  ),
);

/** One sentence for each token that a theme lacks, and each pair of colours that is too faint. */
export function checkThemes(root = PROJECT_ROOT): { themes: number; problems: string[] } {
  const names = globSync('themes/*.scss', { cwd: root })
    .map((file) => basename(file, '.scss'))
    .filter((name) => name !== 'base')
    .sort();
  const themes = names.map((name) => ({
    name,
    tokens: rootTokens(join(root, 'themes', `${name}.scss`)),
  }));
  const required = requiredTokens(
    root,
    themes.flatMap(({ tokens }) => [...tokens.keys()]),
  );
  const problems = [
    ...SITES.filter(({ theme }) => !names.includes(theme)).map(
      ({ key, theme }) =>
        `The site ${key} has the theme ${theme}, but themes/${theme}.scss does not exist.`,
    ),
    ...themes.flatMap(({ name, tokens }) =>
      [
        ...required.filter((token) => !tokens.get(token)).map((token) => `lacks ${token}.`),
        ...contrastProblems(tokens),
      ].map((problem) => `themes/${name}.scss ${problem}`),
    ),
  ];
  return { themes: themes.length, problems };
}

/** Worked out from the stylesheets, so that there is no list to keep up. */
function requiredTokens(root: string, themed: string[]): string[] {
  const sources = globSync('{src,modules,themes/shared}/**/*.scss', { cwd: root })
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const shared = rootTokens(join(root, 'themes/base.scss'));
  const withoutFallback = [...sources.matchAll(/var\(\s*(--[\w-]+)\s*\)/g)].map(
    ([, token = '']) => token,
  );
  const isThemes = (token: string): boolean =>
    themed.includes(token) || (token.startsWith('--color-') && !sources.includes(`${token}:`));
  const used = withoutFallback.filter((token) => isThemes(token) && !shared.has(token));
  return [...new Set([...PAIRS.flatMap(({ ink, ground }) => [ink, ground]), ...used])].sort();
}

function rootTokens(file: string): Tokens {
  const { css } = compile(file, { style: 'compressed' });
  const bodies = [...css.matchAll(/:root\s*(?:,[^{}]*)?\{([^{}]*)\}/g)]
    .map(([, body]) => body)
    .join(';');
  return new Map(
    [...bodies.matchAll(/(--[\w-]+):([^;]*)/g)].map(([, name = '', value = '']) => [
      name,
      value.trim(),
    ]),
  );
}

function contrastProblems(tokens: Tokens): string[] {
  const valueOf = (token: string, depth = 0): string => {
    const value = tokens.get(token) ?? '';
    const other = /^var\((--[\w-]+)\)$/.exec(value)?.[1];
    return other && depth < tokens.size ? valueOf(other, depth + 1) : value;
  };
  const paired = new Set(
    PAIRS.flatMap(({ ink, ground }) => [ink, ground]).filter((token) => tokens.get(token)),
  );
  const colours = new Map([...paired].map((token) => [token, parseColour(valueOf(token))]));
  const unreadable = [...paired]
    .filter((token) => !colours.get(token))
    .map((token) => `has ${token}: ${tokens.get(token)}, which is not a plain colour.`);
  const faint = PAIRS.flatMap(({ ink, ground, least }) => {
    const [top, bottom] = [colours.get(ink), colours.get(ground)];
    const ratio = top && bottom ? contrast(top, bottom) : Infinity;
    return ratio < least
      ? `has ${ink} on ${ground} at ${Math.floor(ratio * 100) / 100}:1, and needs ${least}:1.`
      : [];
  });
  return [...unreadable, ...faint];
}
