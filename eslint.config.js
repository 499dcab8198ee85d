import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.*', '**/*.spec.*', 'tests/**'];

/** Imports point one way: workers → pages, layouts, templates → modules → foundations. */
const TOOLING = ['scripts', 'demo', 'tests', 'workshop', 'umbraco'];
const COMPOSERS = ['pages', 'layouts', 'templates', 'seo'];
const mayNotImport = (files, folders, { cloudflare = false, ignores = [] } = {}) => ({
  files,
  ignores: [...TESTS, ...ignores],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(src/)?(${folders.join('|')})/`,
            message:
              'Imports point one way: workers → pages, layouts, templates → modules → foundations.',
          },
          ...(cloudflare
            ? []
            : [{ regex: '^cloudflare:', message: 'Only workers/ knows Cloudflare.' }]),
        ],
      },
    ],
  },
});

export default defineConfig(
  {
    ignores: [
      'dist',
      '.astro',
      '.wrangler',
      '.cache',
      'test-results',
      'tests/released/[0-9]*',
      'umbraco/{host,data}',
    ],
  },
  js.configs.recommended,
  typescript.configs.strict,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.tsx', '**/use-*.ts'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: [...TESTS, '**/*.astro/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  mayNotImport(['workers/**'], TOOLING, { cloudflare: true }),
  mayNotImport([`src/{${COMPOSERS}}/**`], [...TOOLING, 'workers']),
  mayNotImport(['modules/**'], [...TOOLING, 'workers', ...COMPOSERS]),
  mayNotImport(['src/**'], [...TOOLING, 'workers', ...COMPOSERS, 'modules'], {
    ignores: [`src/{${COMPOSERS}}/**`],
  }),
  {
    files: ['modules/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-globals': [
        'error',
        { name: 'fetch', message: 'I/O belongs in a service or the CMS client.' },
      ],
    },
  },
);
