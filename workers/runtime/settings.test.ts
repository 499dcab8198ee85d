import { expect, test } from 'vitest';
import { cmsConnectionOf, settingsOf } from './settings.ts';

const base = { ENVIRONMENT: 'dev', PAGE_CACHE: 'cloudflare', UMBRACO_API_URL: 'https://cms.test' };

test('every bad setting is named, and no value is quoted', () => {
  expect(() =>
    settingsOf({ ...base, UMBRACO_API_URL: '', GATE_ENABLED: 'hunter2', PAGE_TTL_SECONDS: 'soon' }),
  ).toThrow(
    /^PAGE_TTL_SECONDS must be a whole number; UMBRACO_API_URL is missing; GATE_ENABLED must be true or false$/,
  );
});

test('an empty secret is a missing one', () => {
  expect(settingsOf({ ...base, OPS_TOKEN: '' }).OPS_TOKEN).toBeUndefined();
});

test('an Access service token goes to the CMS in its two headers', () => {
  const settings = settingsOf({
    ...base,
    CF_ACCESS_CLIENT_ID: 'id',
    CF_ACCESS_CLIENT_SECRET: 'secret',
  });
  expect(cmsConnectionOf(settings).headers).toEqual({
    'CF-Access-Client-Id': 'id',
    'CF-Access-Client-Secret': 'secret',
  });
});
