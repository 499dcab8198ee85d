import stylelint from 'stylelint';
import { expect, test } from 'vitest';

async function rulesBrokenBy(code: string, codeFilename = 'modules/m20-spa/Spa.scss') {
  const { results } = await stylelint.lint({ code, codeFilename });
  return results[0].warnings.map(({ rule }) => rule);
}

test('BEM names and tokens pass', async () => {
  const code =
    '.spa-menu { &__item { &--3 > a[href$=".Pdf"] { color: var(--color-text); background: transparent } } }';
  expect(await rulesBrokenBy(code)).toEqual([]);
});

test.each([
  '.spaMenu { top: 0 }',
  '.spa_menu { top: 0 }',
  '.spa { &__Item { top: 0 } }',
  '.spa { &__item { @include from.large { &__name { top: 0 } } } }',
  '.spa--wide { &__item { top: 0 } }',
])('%s is not BEM', async (code) => {
  expect(await rulesBrokenBy(code)).toEqual(['savoy/bem']);
});

test.each([
  'color: #fff',
  'border: 1px solid red',
  '--glow: rgb(0 0 0 / 50%)',
  'color: oklch(50% 0.1 20)',
])('%s is refused everywhere but in themes/', async (declaration) => {
  expect(await rulesBrokenBy(`.spa { ${declaration} }`)).toHaveLength(1);
  expect(await rulesBrokenBy(`.spa { ${declaration} }`, 'themes/ninth.scss')).toEqual([]);
});
