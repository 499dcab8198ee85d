// 0.1.0 kept a catalogue, but no content. Its two hotels are the soak's.
import { rmSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { publishing } from '../integration/publishing.ts';
import { runningStack } from '../integration/running-stack.ts';
import { smallContent } from '../soak/content.ts';
import { releasedState } from './released-state.ts';

const stateFolder = releasedState();
afterAll(() => rmSync(stateFolder, { recursive: true }));

const stack = runningStack({ stateFolder, demo: { content: smallContent() } });
const { status, visit } = publishing(stack);

test('its catalogue fills a content copy by itself, which then serves in an outage', async () => {
  await stack.cron();
  await expect.poll(async () => (await status()).copy.held).toBeGreaterThan(20);
  const { copy } = await status();
  expect(copy).toMatchObject({ held: copy.published, behind: 0 });
  stack.demo.cms.faults({ down: true });
  await stack.restart();

  const { headers, text } = await visit('/savoypalacehotel/en/spa/care');
  expect(headers.get('x-content-source')).toBe('copy');
  expect(text).toContain('About Care');
  // Only the old catalogue knows that the room was once there.
  const former = await visit('/savoypalacehotel/en/rooms/atlantic');
  expect(former.headers.get('location')).toMatch(/\/en\/rooms\/ocean$/);
});
