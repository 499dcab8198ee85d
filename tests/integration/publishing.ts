// What the freshness tests do to a running stack, as an editor, a guest and an operator.
import { expect, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import type { Stack } from '#scripts/stack.ts';

export const PALACE = '/savoypalacehotel/en';
export const SUITE = `${PALACE}/rooms/ocean-suite`;
export const SUITE_ID = demoId('savoy-palace/ocean-suite');
export const OTHER_HOTEL = '/gardenshotel/en';

export function publishing(stack: Stack) {
  const operate = (path: string, init: RequestInit = {}) =>
    stack.fetch(path, {
      ...init,
      headers: { Authorization: `Bearer ${stack.settings.OPS_TOKEN}` },
    });
  const status = async () => (await operate('/api/cache/status')).json();

  async function visit(path: string) {
    const response = await stack.fetch(path);
    const { status, headers } = response;
    return { status, headers, cache: headers.get('cf-cache-status'), text: await response.text() };
  }

  return {
    operate,
    status,
    visit,
    /** The words show in the page's head, and on its cards. */
    edit(id: string, words: string) {
      const properties = { summary: words, metaDescription: words };
      stack.demo.cms.publish({ id, culture: 'en-GB', properties });
      return stack.demo.cms.webhooksAnswered();
    },
    shows: (path: string, words: string) =>
      expect.poll(async () => (await visit(path)).text.includes(words)).toBe(true),
    allLive: () => expect.poll(async () => (await status()).pending).toBe(0),
    /** Stands between the CMS and the Worker, until mocks are restored. */
    intercept(answer: (request: Request) => Response | undefined) {
      const { cms } = stack.demo;
      const { fetch } = cms;
      vi.spyOn(cms, 'fetch').mockImplementation(async (asked) => answer(asked) ?? fetch(asked));
    },
  };
}
