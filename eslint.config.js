import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/lint/import-direction.js';

const TESTS = ['**/*.test.*', '**/*.spec.*', 'tests/**'];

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
      'umbraco/package/{bin,obj,wwwroot/savoy-edge.js}',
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
    languageOptions: {
      parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname },
    },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-misused-promises': ['error', { checksVoidReturn: false }],
    },
  },
  { files: TESTS, rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  {
    ignores: TESTS,
    plugins: { savoy: { rules: { 'import-direction': importDirection } } },
    rules: { 'savoy/import-direction': 'error' },
  },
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
