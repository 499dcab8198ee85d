// An Umbraco as 0.1.0 pushed and seeded it, upgraded by today's `cms push`. The steps build on each other.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import sharp from 'sharp';
import * as v from 'valibot';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { uploadPicture } from '#scripts/commands/cms/content-writer.ts';
import { idOf } from '#scripts/commands/cms/ids.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { startUmbraco, type Umbraco } from '#umbraco/host.ts';
import { umbraco as underTest } from './cms.ts';
import { runCms } from './run-cms.ts';
import { EN, PT } from './scratch-site.ts';
import { umbracoEditor, type Editor } from './umbraco-editor.ts';

const recording = new URL('../released/0.1.0/umbraco.json.gz', import.meta.url);
const { push, pictures, seed } = JSON.parse(gunzipSync(readFileSync(recording)).toString());
const seeded = seed.flatMap(({ method, body }) => (method === 'POST' ? body : []));
const idOfFirst = (alias) => seeded.find((page) => page.documentType.id === idOf('type', alias)).id;
const root = idOfFirst('siteRoot');

describe.runIf(underTest && !underTest.own)('an Umbraco of 0.1.0', { timeout: 300_000 }, () => {
  let data: string;
  let umbraco: Umbraco;
  let api: ManagementApi;
  let editor: Editor;
  let englishOnly: string;
  let before: Awaited<ReturnType<typeof everything>>;

  async function delivered(id: string, culture: string, preview = false) {
    const response = await fetch(`${umbraco.url}/umbraco/delivery/api/v2/content/item/${id}`, {
      headers: { 'Api-Key': umbraco.apiKey, 'Accept-Language': culture, Preview: String(preview) },
    });
    const { name, route, properties } = await response.json();
    return { name, route, properties };
  }

  /** Each page in each of its languages, as published and as a draft. */
  async function everything() {
    const versions = seeded.flatMap(({ id, variants }) =>
      variants.map(({ culture }) => [id, culture]),
    );
    const answers = {};
    for (const [id, culture] of [...versions, [englishOnly, EN]])
      for (const preview of [false, true])
        answers[`${id} ${culture} ${preview}`] = await delivered(id, culture, preview);
    return answers;
  }

  beforeAll(async () => {
    data = mkdtempSync(join(tmpdir(), 'savoy-edge-upgrade-'));
    umbraco = await startUmbraco({ data, port: 0, site: 'http://localhost' });
    api = new ManagementApi(umbraco);
    for (const write of push) await api.write(write);
    const create = { width: 40, height: 30, channels: 3, background: 'teal' } as const;
    const file = await sharp({ create }).jpeg().toBuffer();
    for (const picture of pictures) {
      const body = { ...(await uploadPicture(api, picture, file)), id: picture.id };
      await api.write({ method: 'POST', path: '/media', body });
    }
    for (const write of seed) await api.write(write);

    editor = await umbracoEditor(api);
    ({ id: englishOnly } = await editor.publish({
      ...{ parentId: idOfFirst('roomsListPage'), contentType: 'roomDetailPage' },
      ...{ culture: EN, name: 'Loft' },
      properties: { area: 77, roomCategory: 'suite', imageDesktop: [{ id: pictures[0].id }] },
    }));
    await editor.save({
      id: idOfFirst('homePage'),
      culture: EN,
      properties: { summary: 'A draft' },
    });
    before = await everything();
  }, 400_000);

  afterAll(async () => {
    await umbraco?.close();
    rmSync(data, { recursive: true, force: true, maxRetries: 5 });
  }, 60_000);

  test('is upgraded by push with every value kept, and an icon that was changed by hand', async () => {
    const path = `/document-type/${idOf('type', 'cardGrid')}`;
    const cardGrid = () => api.get(path, v.looseObject({}));
    await api.write({ method: 'PUT', path, body: { ...(await cardGrid()), icon: 'icon-bird' } });

    const { code, output } = await runCms(umbraco, 'push');
    expect(code, output).toBe(0);
    expect(output.match(/^ {2}[~!] .*/gm), output).toEqual(['  ~ cardGrid: icon']);
    expect(await cardGrid()).toMatchObject({ icon: 'icon-bird', description: expect.any(String) });
    expect(JSON.stringify(before)).toContain('"htmlHeading"');
    expect(await everything()).toMatchObject(before);
    expect(await runCms(umbraco, 'push --check')).toMatchObject({ code: 0 });
  });

  test('is not converted by --share while a value differs between languages', async () => {
    const { phone } = (await delivered(root, PT)).properties;
    await editor.publish({ id: root, culture: EN, properties: { phone: '+351 291 999 999' } });
    const { code, output } = await runCms(umbraco, 'push --share');
    expect([code, output.match(/^ {2}! .*/gm)]).toEqual([
      1,
      [`  ! "Savoy Palace" (${root}), phone: pt-PT "${phone}"; en-GB "+351 291 999 999"`],
    ]);
    expect((await delivered(root, EN)).properties.phone).toBe('+351 291 999 999');
    await editor.publish({ id: root, culture: EN, properties: { phone } });
  });

  test('is converted by --share with every value kept, also of a page in English alone', async () => {
    const { code, output } = await runCms(umbraco, 'push --share');
    expect(code, output).toBe(0);
    expect(await everything()).toMatchObject(before);
    const again = await runCms(umbraco, 'push --check');
    expect(again).toEqual({ code: 0, output: expect.not.stringContaining('--share') });
  });

  test('then shows a fact in both languages, and lets the English page change its own', async () => {
    editor = await umbracoEditor(api);
    await editor.publish({ id: root, culture: PT, properties: { phone: '+351 291 111 111' } });
    expect((await delivered(root, EN)).properties.phone).toBe('+351 291 111 111');
    await editor.publish({ id: englishOnly, culture: EN, properties: { area: 78 } });
    expect((await delivered(englishOnly, EN)).properties).toMatchObject({
      area: 78,
      roomCategory: 'suite',
    });
  });
});
