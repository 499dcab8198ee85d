import { expect, HOME, ROOMS, test, visit } from './island-fixtures.ts';

test('only pages are candidates for a prefetch', async ({ page }) => {
  await visit(page, HOME);
  const pages = [`${HOME}/probe`, `${HOME}/probe?page=2`, '/pt/probe'];
  const others = [
    'https://be.synxis.com/en/probe',
    '/api/preview?token=probe',
    '/api/en/probe',
    '/ops/probe',
    '/media/en/probe',
    `${HOME}/probe.pdf`,
    `${HOME}/probe?feed=atom`,
  ];
  const session = await page.context().newCDPSession(page);
  let candidates = [];
  session.on('Preload.preloadingAttemptSourcesUpdated', ({ preloadingAttemptSources }) => {
    candidates = preloadingAttemptSources.map(({ key }) =>
      key.url.replace(new URL(page.url()).origin, ''),
    );
  });
  await session.send('Preload.enable');
  await page.evaluate(
    (hrefs) => {
      for (const href of hrefs)
        document.body.append(Object.assign(document.createElement('a'), { href, text: href }));
    },
    [...others, ...pages],
  );
  await expect
    .poll(() => candidates.filter((url) => url.includes('probe')).sort())
    .toEqual(pages.sort());
});

test('resting on a link fetches the page that the click then shows', async ({ page }) => {
  await visit(page, HOME);
  const session = await page.context().newCDPSession(page);
  const ready = [];
  session.on('Preload.prefetchStatusUpdated', ({ status, prefetchUrl }) => {
    if (status === 'Ready') ready.push(new URL(prefetchUrl).pathname);
  });
  await session.send('Preload.enable');
  const link = page.locator(`header a[href="${ROOMS}"]`).first();
  await link.hover();
  await expect.poll(() => ready).toContain(ROOMS);
  await link.click();
  await page.waitForURL(`**${ROOMS}`);
  expect(
    await page.evaluate(() => performance.getEntriesByType('navigation')[0].deliveryType),
  ).toBe('navigational-prefetch');
});

test('the gateway gives a prefetch a page, but no redirect', async ({ stack }) => {
  const statusOf = async (path, headers = {}) => {
    const response = await stack.fetch(path, { headers });
    await response.arrayBuffer();
    return response.status;
  };
  const prefetch = { 'Sec-Purpose': 'prefetch' };
  expect(await statusOf(ROOMS, prefetch)).toBe(200);
  expect(await statusOf(`${ROOMS}/`, prefetch)).toBe(403);
  expect(await statusOf(`${ROOMS}/`)).toBe(301);
});

for (const [reducedMotion, fades] of [
  ['no-preference', true],
  ['reduce', false],
] as const)
  test(`with motion at ${reducedMotion}, a page fades into the next: ${fades}`, async ({
    page,
  }) => {
    await page.emulateMedia({ reducedMotion });
    await page.addInitScript(() =>
      addEventListener(
        'pageswap',
        ({ viewTransition }) => (sessionStorage.fades = !!viewTransition),
      ),
    );
    await visit(page, HOME);
    await page.locator(`header a[href="${ROOMS}"]`).first().click();
    await page.waitForURL(`**${ROOMS}`);
    expect(await page.evaluate(() => sessionStorage.fades)).toBe(String(fades));
  });
