import { afterEach, expect, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { OTHER_HOTEL, PALACE, publishing, SUITE, SUITE_ID } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const { edit, intercept, operate, shows, status, visit } = publishing(stack);

afterEach(() => {
  vi.restoreAllMocks();
  stack.demo.cms.faults({});
});

test.each([
  ['down', { down: true }, 'garden-room'],
  ['answering rubbish', { rubbish: true }, 'ocean-room'],
  ['too slow', { delayMs: 5500 }, 'pool-suite'],
])(
  'with the CMS %s, a dropped page stays whole and an unseen one gets 503',
  async (_, faults, room) => {
    const unseen = `${PALACE}/rooms/${room}`;
    const { text } = await visit(`${PALACE}/spa`);
    await visit(OTHER_HOTEL);
    stack.demo.cms.faults(faults);
    const body = JSON.stringify({ urls: [`${PALACE}/spa`] });
    await operate('/api/cache/purge', { method: 'POST', body });

    const [dropped, kept, error] = await Promise.all(
      [`${PALACE}/spa`, OTHER_HOTEL, unseen].map(visit),
    );
    expect(dropped).toMatchObject({ status: 200, cache: 'STALE', text });
    expect(kept).toMatchObject({ status: 200, cache: 'HIT' });
    expect([error.status, error.headers.get('retry-after')]).toEqual([503, '30']);
    expect(error.text).toContain('data-theme="savoy-palace"');

    stack.demo.cms.faults({});
    expect(await visit(unseen)).toMatchObject({ status: 200, cache: 'MISS' });
  },
);

test('an outage just after a publish keeps the old page, and the new one follows it', async () => {
  const { text } = await visit(SUITE);
  stack.demo.cms.faults({ down: true });
  await edit(SUITE_ID, 'Published as the CMS fell');
  await expect.poll(async () => (await visit(SUITE)).cache).toBe('STALE');
  expect(await visit(SUITE)).toMatchObject({ status: 200, text });
  const { pending, problems } = await status();
  expect(pending).toBeGreaterThan(0);
  expect(problems.join()).toContain('The CMS answered 503');

  stack.demo.cms.faults({});
  await shows(SUITE, 'Published as the CMS fell');
});

test('a list whose query failed never replaces a whole one, and is never stored', async () => {
  const list = `${PALACE}/rooms`;
  const { text } = await visit(list);
  intercept(({ url }) =>
    /filter=contentType%3A\w+DetailPage/.test(url)
      ? new Response(null, { status: 500 })
      : undefined,
  );
  await edit(demoId('savoy-palace/garden-room'), 'Behind a failed list');
  await expect.poll(async () => (await visit(list)).cache).toBe('STALE');
  expect(await visit(list)).toMatchObject({ status: 200, text });
  expect(await visit(`${PALACE}/dining`)).toMatchObject({ status: 503, cache: 'BYPASS' });

  vi.restoreAllMocks();
  expect((await visit(list)).text).toContain('Behind a failed list');
  expect(await visit(`${PALACE}/dining`)).toMatchObject({ status: 200, cache: 'MISS' });
});
