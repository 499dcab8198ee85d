import { expect, test } from 'vitest';
import { checkLimits } from './check-limits.ts';

const settings = {
  ENVIRONMENT: 'qa',
  PAGE_CACHE: 'cloudflare',
  UMBRACO_API_URL: 'https://cms.test',
};

test.each([
  ['counts each share', 'ok', ({ delta }) => delta],
  ['counts every request as one', 'fail', () => 1],
])('a binding that %s is %s', async (_, level, weigh) => {
  let count = 0;
  const limit = async (options) => ({ success: (count += weigh(options)) <= 1_000_000 });
  const env = { ...settings, FORMS_PER_MINUTE: '30', CUSTOM_LIMIT: { limit } };
  expect(await checkLimits(env)).toMatchObject({ level });
});
