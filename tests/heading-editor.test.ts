import { expect, test } from 'vitest';
import { isSimple } from '#umbraco/package/client/heading/stored-text.ts';

test.each(['Sol & Mar', 'Kids < 12', 'A <EM>b</EM><br/><b>c</b>', '&lt;img>'])(
  '%s is edited with the buttons',
  (stored) => expect(isSimple(stored)).toBe(true),
);

test.each([
  'm<sup>2</sup>',
  '<em lang="fr">a</em>',
  '<img src=x onerror=a()>',
  'a<!-- b',
  '<Suite>',
])('%s is never shown as HTML', (stored) => expect(isSimple(stored)).toBe(false));
