import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { refusalOf } from './import-direction.js';

test.each([
  ['workers/runtime/visit.ts', '../gateway/gateway.ts', 'workers/runtime may not import'],
  ['workers/freshness/queue/purging.ts', '#workers/render/pages.ts', 'workers/freshness may not'],
  ['workers/ops/access.ts', '#scripts/project.ts', 'may not import tooling'],
  ['demo/cms/server.ts', '#workers/runtime/settings.ts', 'may not import workers/'],
  ['modules/m20-spa/index.ts', '../../src/load/view.ts', 'modules may not import'],
  ['modules/m20-spa/index.ts', 'cloudflare:workers', 'Only workers/'],
  ['src/cms/client.ts', '#modules/m01-header/index.ts', 'the foundations may not import modules'],
  ['workers/ninth/new.ts', '#src/log.ts', 'has no layer'],
])('%s may not import %s', (file, specifier, reason) => {
  expect(refusalOf(file, specifier)).toContain(reason);
});

test('ESLint refuses an import that points up, and a floating promise', async () => {
  const source = `import { gateway } from '../gateway/gateway.ts';\nPromise.resolve(gateway);\n`;
  const [result] = await new ESLint().lintText(source, { filePath: 'workers/runtime/secrets.ts' });
  expect(result.messages.map(({ ruleId }) => ruleId)).toEqual([
    'savoy/import-direction',
    '@typescript-eslint/no-floating-promises',
  ]);
}, 180_000);
