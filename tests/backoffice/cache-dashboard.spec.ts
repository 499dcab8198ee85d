import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { demoId } from '#demo/content/ids.ts';
import { api, askPackage, backoffice, expect, signIn, test, visit } from './fixtures.ts';

const DASHBOARD = '/umbraco/section/content/dashboard/cache';
const [OWN, OTHER] = ['/gardenshotel/en', '/royalsavoyhotel/en'];
const [OWN_PAGE, OTHER_PAGE] = [demoId('gardens/rooms'), demoId('royal-savoy/rooms')];

/** Of one hotel, in English alone. */
async function hotelEditor() {
  const [group, id, password] = [randomUUID(), randomUUID(), randomUUID()];
  const email = `${id}@example.com`;
  const post = (path, body) => api.write({ method: 'POST', path, body });
  await post('/user-group', {
    ...{ id: group, name: `Gardens ${group}`, alias: `gardens${group.slice(0, 8)}` },
    sections: ['Umb.Section.Content'],
    ...{ languages: ['en-GB'], hasAccessToAllLanguages: false },
    ...{ documentStartNode: { id: demoId('gardens') }, documentRootAccess: false },
    ...{ mediaRootAccess: false, elementRootAccess: false, permissions: [] },
    fallbackPermissions: ['Umb.Document.Read', 'Umb.Document.Update', 'Umb.Document.Publish'],
  });
  const user = { id, email, userName: email, name: 'Gardens editor', kind: 'Default' };
  await post('/user', { ...user, userGroupIds: [{ id: group }] });
  await post(`/user/${id}/change-password`, { newPassword: password });
  const update = async (path, changes) => {
    const body = { ...(await api.get(path, v.looseObject({}))), ...changes };
    await api.write({ method: 'PUT', path, body });
  };
  const addPortuguese = () => update(`/user-group/${group}`, { languages: ['en-GB', 'pt-PT'] });
  const speakPortuguese = () => update(`/user/${id}`, { languageIsoCode: 'pt' });
  return { email, password, addPortuguese, speakPortuguese };
}

test('an administrator purges a page, and then everything', async ({ page, stack }) => {
  const log = page.locator('savoy-change-log');
  await page.goto(DASHBOARD);
  await page.locator('umb-input-document').getByRole('button', { name: 'Choose' }).click();
  const picker = page.locator('uui-modal-sidebar');
  await picker.getByText('Royal Savoy', { exact: true }).click();
  await picker.getByRole('button', { name: 'Choose' }).click();
  await page.getByRole('button', { name: 'Purge page' }).click();
  await expect(log).toContainText(`${stack.url}${OTHER}: purged`);

  await page.getByRole('button', { name: 'Purge everything' }).click();
  await page.locator('umb-confirm-modal').getByRole('button', { name: 'Purge' }).click();
  await expect(log.getByRole('row').nth(1)).toContainText(/Everything: purged.*Live after/s);
  await expect(page.locator('savoy-notice-list')).toContainText('Pages checked');
});

test('a hotel’s editor sees and purges that hotel, and is refused another', async ({
  browser,
  stack,
  editor,
}) => {
  const cache = async (path) => (await visit(stack, path)).cache;
  const { email, password, addPortuguese, speakPortuguese } = await hotelEditor();
  for (const id of [OWN_PAGE, OTHER_PAGE]) await editor.publish({ id, culture: 'en-GB' });
  const page = await browser.newPage({ baseURL: backoffice.url });
  await signIn(page, email, password);

  for (const [method, path] of [
    ['GET', `live/${OTHER_PAGE}?culture=en-GB`],
    ['GET', 'cache/notices?hotel=royal-savoy'],
    ['POST', `cache/purge/page/${OTHER_PAGE}`],
    ['POST', 'cache/purge/hotel/royal-savoy'],
    ['POST', 'cache/purge/all'],
    ['GET', 'dictionary'],
    // It has Portuguese pages too.
    ['POST', 'cache/purge/hotel/gardens'],
  ])
    expect((await askPackage(page, path, method)).status, path).toBe(403);
  const form = { documentType: crypto.randomUUID(), culture: 'en-GB', values: {} };
  for (const place of [{ id: OTHER_PAGE }, { id: OWN_PAGE, parent: OTHER_PAGE }])
    expect((await askPackage(page, 'page-view', 'POST', { ...form, ...place })).status).toBe(403);
  expect((await askPackage(page, `cache/purge/page/${OWN_PAGE}`, 'POST')).body).toMatchObject({
    change: expect.any(Number),
  });
  expect((await fetch(`${backoffice.url}/umbraco/management/api/v1/savoy-edge/cache`)).status).toBe(
    401,
  );

  await addPortuguese();
  await page.goto(DASHBOARD);
  const dashboard = page.locator('savoy-cache-dashboard');
  await expect(dashboard).toContainText(`${OWN}/rooms: purged`);
  await expect(dashboard.getByRole('link', { name: 'Rooms' }).first()).toBeVisible();
  await expect(dashboard.getByRole('button', { name: 'Purge everything' })).toBeHidden();
  const { body } = await askPackage(page, 'cache');
  expect(body.hotels).toMatchObject([{ key: 'gardens' }]);
  const newest = body.changes.find(({ cause }) => cause === 'operator');
  expect(newest.subjects.map(({ name }) => name)).toEqual([`${stack.url}${OWN}/rooms`]);
  expect(JSON.stringify(body)).not.toMatch(/royal|palace/i);

  await expect(dashboard.getByText('Publishing…')).toHaveCount(0, { timeout: 120_000 });
  for (const path of [OWN, OTHER]) await expect.poll(() => cache(path)).toBe('HIT');
  await dashboard.getByRole('button', { name: 'Purge hotel' }).click();
  await page.locator('umb-confirm-modal').getByRole('button', { name: 'Purge' }).click();
  await expect(dashboard.getByRole('row').nth(1)).toContainText(/Gardens.*purged.*Live after/s);
  expect([await cache(OWN), await cache(OTHER)]).toEqual([expect.not.stringMatching('HIT'), 'HIT']);

  // The site's own search has this page's address.
  const place = { parentId: demoId('gardens'), contentType: 'contentPage', culture: 'en-GB' };
  const clash = await editor.publish({ ...place, name: 'Search' });
  try {
    const notices = async () =>
      (await askPackage(page, 'cache/notices?hotel=gardens')).body.notices;
    await expect
      .poll(notices, { timeout: 120_000 })
      .toContainEqual(expect.objectContaining({ item: clash.id }));
    await speakPortuguese();
    await page.reload();
    await expect(page.locator('savoy-notice-list')).toContainText(/Erro\s+Search.*endereço/s);
    await page.locator('savoy-notice-list').getByRole('link', { name: 'Search' }).first().click();
    await expect(page.locator('savoy-live-status')).toContainText('Online');
  } finally {
    await editor.trash(clash);
    await editor.erase(clash);
  }
  await page.close();
});
