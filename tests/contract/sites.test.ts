// The built Worker on a real Umbraco. The integration tests do the same with the demo CMS.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { demoContent } from '#demo/content/index.ts';
import { readInstalled } from '#scripts/commands/cms/installed.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import type { Stack } from '#scripts/stack.ts';
import { randomSecret } from '#scripts/stack/local-settings.ts';
import { openCms, umbraco, type Cms } from './cms.ts';
import { demoPages, whatGuestsSee } from './rendered-pages.ts';
import { EN, PT } from './scratch-site.ts';

const PALACE = '/savoypalacehotel/en';
const proof = umbraco?.stock ? 'WEBHOOK_TOKEN' : 'signature';

describe.runIf(umbraco)(`the sites, trusting Umbraco by its ${proof}`, () => {
  let cms: Cms;
  let stack: Stack;
  let startStack: typeof import('#scripts/stack.ts').startStack;

  async function status() {
    const headers = { Authorization: `Bearer ${stack.settings.OPS_TOKEN}` };
    return (await stack.fetch('/api/cache/status', { headers })).json();
  }

  async function visit(path: string) {
    const response = await stack.fetch(path);
    const { status, headers } = response;
    const cache = headers.get('Cf-Cache-Status');
    return { status, cache, location: headers.get('Location'), html: await response.text() };
  }

  beforeAll(async () => {
    // Slow to load, and this file is skipped wherever there is no Umbraco.
    ({ startStack } = await import('#scripts/stack.ts'));
    cms = await openCms();
    const token = umbraco!.stock ? randomSecret() : undefined;
    const settings = {
      UMBRACO_API_URL: cms.url,
      UMBRACO_API_KEY: cms.apiKey,
      REVALIDATE_SECRET: token ? undefined : cms.revalidateSecret,
      WEBHOOK_TOKEN: token,
      PREVIEW_SECRET: umbraco!.previewSecret,
    };
    stack = await startStack({ settings });
    await cms.notify(`http://127.0.0.1:${stack.port}`, token);
    await stack.cron();
    await vi.waitUntil(async () => (await status()).comparedAt, { timeout: 90_000, interval: 250 });
  });
  afterAll(async () => {
    await cms?.close();
    await stack?.close();
  });

  test.runIf(umbraco?.stock)('have neither the composer nor the Media API to lean on', async () => {
    expect((await readInstalled(new ManagementApi(umbraco!))).events).toHaveLength(5);
    expect(await status()).toMatchObject({ mediaApi: false, problems: [] });
  });

  test.skipIf(umbraco?.stock)(
    'show the same words, links and pictures on every page as with the demo CMS',
    async () => {
      const demo = await startStack();
      onTestFinished(() => demo.close());
      const pages = await demoPages(demo);
      expect(pages.length).toBeGreaterThan(200);
      for (const page of pages) {
        const [real, expected] = await Promise.all(
          [stack, demo].map((each) => whatGuestsSee(each, page)),
        );
        expect(expected.status, expected.url).toBe(200);
        expect.soft(real, expected.url).toEqual(expected);
      }
      const { files, problems } = await status();
      expect(problems).toEqual([]);
      // Found by walking the media folders, which the demo CMS does not have.
      expect(files).toBeGreaterThanOrEqual(demoContent().media.length);
    },
    300_000,
  );

  test('change a cached page on Umbraco’s own webhook, and keep another hotel’s', async () => {
    const id = demoId('savoy-palace/rooms');
    const [edited, other] = [`${PALACE}/rooms`, '/royalsavoyhotel/en'];
    const { metaTitle = null } = demoContent().documents.find((each) => each.id === id)!.cultures[
      EN
    ].properties;
    const publish = (metaTitle: unknown) =>
      cms.editor.publish({ id, culture: EN, properties: { metaTitle } });
    await expect.poll(status).toMatchObject({ pending: 0 });
    for (const path of [edited, other]) {
      await expect.poll(() => visit(path)).toMatchObject({ status: 200, cache: 'HIT' });
    }

    const title = `Published ${randomUUID()}`;
    await publish(title);
    onTestFinished(async () => void (await publish(metaTitle)));
    await expect.poll(async () => (await visit(edited)).html.includes(title)).toBe(true);
    // Only a webhook that was trusted has this cause.
    await expect
      .poll(async () => (await status()).changes.map(({ cause }) => cause))
      .toContain('webhook');
    expect((await visit(other)).cache).toBe('HIT');
  });

  test('follow a page as it is created, renamed and trashed', async () => {
    // In the default language, or a Legacy webhook would not name it, and only the index could:
    // that stands still for a minute after Umbraco starts.
    const [before, after] = ['/savoypalacehotel/pt/regatta', '/savoypalacehotel/pt/yacht-race'];
    const answer = (path: string) => async () => (await visit(path)).status;
    expect(await answer(before)()).toBe(404);
    const page = { parentId: demoId('savoy-palace'), contentType: 'contentPage', culture: PT };
    const { id } = await cms.editor.publish({ ...page, name: 'Regatta' });
    await expect.poll(answer(before)).toBe(200);

    await cms.editor.publish({ id, culture: PT, name: 'Yacht race' });
    await expect.poll(answer(before)).toBe(301);
    expect((await visit(before)).location).toContain(after);
    await expect.poll(answer(after)).toBe(200);

    await cms.editor.trash({ id });
    // No webhook tells of this without the composer.
    if (umbraco!.stock) await stack.cron();
    await expect.poll(answer(after)).toBe(404);
    await cms.editor.erase({ id });
  });

  test.runIf(umbraco?.previewSecret && !umbraco.stock)(
    'show a draft at the link behind "Save and preview"',
    async () => {
      const draft = { parentId: demoId('savoy-palace'), contentType: 'contentPage', culture: EN };
      const { id } = await cms.editor.save({ ...draft, name: 'Unannounced gala' });
      onTestFinished(async () => {
        await cms.editor.trash({ id });
        await cms.editor.erase({ id });
      });
      const { url } = await new ManagementApi(umbraco!).get(
        `/document/${id}/preview-url?providerAlias=umbDocumentUrlProvider&culture=${EN}`,
        v.object({ url: v.string() }),
      );
      const { pathname, search } = new URL(url);
      const preview = await visit(pathname + search);
      expect(preview.status).toBe(200);
      expect(preview.html).toContain('Unannounced gala');
    },
  );
});
