import { bem } from './workshop/rules/bem.js';

const useToken = (colour) => `${colour} is a raw colour. Use a --color-* token from themes/.`;

export default {
  plugins: [bem],
  customSyntax: 'postcss-scss',
  ignoreFiles: ['{dist,.cache,umbraco,tests/released}/**'],
  reportDescriptionlessDisables: true,
  reportNeedlessDisables: true,
  rules: {
    'savoy/bem': true,
    'selector-max-id': 0,
    'color-no-hex': [true, { message: useToken }],
    'color-named': ['never', { message: useToken }],
    'function-disallowed-list': [
      [/^(rgba?|hsla?|hwb|(ok)?lab|(ok)?lch|color)$/i],
      { message: (name) => useToken(`${name}()`) },
    ],
    'block-no-empty': true,
    'declaration-block-no-duplicate-properties': [
      true,
      { ignore: ['consecutive-duplicates-with-different-values'] },
    ],
    'property-no-unknown': true,
    'selector-pseudo-class-no-unknown': true,
    'selector-pseudo-element-no-unknown': true,
    'unit-no-unknown': true,
  },
  overrides: [
    {
      files: ['themes/**'],
      rules: { 'color-no-hex': null, 'color-named': null, 'function-disallowed-list': null },
    },
  ],
};
