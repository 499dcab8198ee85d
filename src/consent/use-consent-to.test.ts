import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { useConsentTo } from './use-consent-to.ts';

const state = vi.hoisted(() => ({ choice: undefined }));
vi.mock('../stores/use-store.ts', () => ({ useStore: () => state }));

const Embed = ({ consent }) => String(useConsentTo({ consent }).allowed);

test.each([
  ['marketing', undefined, false],
  ['marketing', { analytics: true, marketing: false }, false],
  ['marketing', { analytics: false, marketing: true }, true],
  ['analytics', { analytics: true, marketing: false }, true],
  ['action', undefined, true],
])('what needs %s, after the choice %j, is allowed: %s', (consent, choice, allowed) => {
  state.choice = choice;
  expect(renderToString(createElement(Embed, { consent }))).toBe(String(allowed));
});
