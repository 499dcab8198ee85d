import { expect, test } from 'vitest';
import { byEnvironment, valueIn } from './by-environment.ts';

test('an environment takes its own value, even an empty one, or else the default', () => {
  const values = { production: 'GTM-LIVE', local: undefined, default: 'GTM-TEST' };
  expect(['production', 'stage', 'local'].map((name) => valueIn(name, values))).toEqual([
    'GTM-LIVE',
    'GTM-TEST',
    undefined,
  ]);
});

test('a gap or a misspelling is refused in every environment', () => {
  expect(() => valueIn('local', { local: 1, dev: 1, stage: 1 })).toThrow(
    'no value for qa, production',
  );
  expect(() => valueIn('local', { prod: 1, default: 2 })).toThrow('no environment "prod"');
  expect(() => valueIn('staging', { default: 2 })).toThrow('no environment "staging"');
});

test('outside the Worker, the sites have their local values', () => {
  expect(byEnvironment({ local: 'here', default: 'there' })).toBe('here');
});
