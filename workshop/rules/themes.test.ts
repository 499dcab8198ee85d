import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { contrast, parseColour } from './colours.ts';
import { checkThemes } from './themes.ts';

test('the contrast ratio is WCAG’s, in any notation', () => {
  expect(contrast(parseColour('black'), parseColour('#fff'))).toBeCloseTo(21);
  expect(contrast(parseColour('#767676'), parseColour('hsl(0 0% 100%)'))).toBeCloseTo(4.54);
  expect(contrast(parseColour('white'), parseColour('rgb(0 0 0 / 50%)'))).toBeCloseTo(3.98);
});

test('a new theme is refused for each token that it lacks and each faint pair', () => {
  const root = mkdtempSync(join(tmpdir(), 'savoy-themes-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of ['themes', 'src']) cpSync(folder, join(root, folder), { recursive: true });
  const theme = readFileSync('themes/savoy-palace.scss', 'utf8')
    .replace(/--radius:.*/, '')
    .replace(/--color-success:.*/, '')
    .replace(/--color-error:.*/, '--color-error: loud;')
    .replace(/--color-on-primary:.*/, '--color-on-primary: var(--color-primary);');
  writeFileSync(join(root, 'themes/ninth.scss'), theme);

  expect(checkThemes(root).problems).toEqual([
    'themes/ninth.scss lacks --color-success.',
    'themes/ninth.scss lacks --radius.',
    'themes/ninth.scss has --color-error: loud, which is not a plain colour.',
    'themes/ninth.scss has --color-on-primary on --color-primary at 1:1, and needs 4.5:1.',
  ]);
});
