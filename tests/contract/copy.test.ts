// The content copy against a real Umbraco. The soak holds the same against the demo CMS.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { readSitemap } from '#scripts/remote/sitemaps.ts';
import { WorkerClient } from '#scripts/remote/worker-client.ts';
import { claimPort } from '#scripts/stack/ports.ts';
import { inParallel } from '#src/in-parallel.ts';
import { originOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';
import { publishing } from '../integration/publishing.ts';
import { openCms, umbraco } from './cms.ts';
import { PT, savePicture } from './scratch-site.ts';

test.runIf(umbraco)(
  'every page, sitemap and known redirect from the copy equals Umbraco’s, byte for byte',
  async () => {
    // Slow to load, and this file is skipped wherever there is no Umbraco.
    const { startStack } = await import('#scripts/stack.ts');
    const cms = await openCms();
    const stateFolder = mkdtempSync(join(tmpdir(), 'savoy-copy-'));
    const settings = { UMBRACO_API_URL: cms.url, UMBRACO_API_KEY: cms.apiKey };
    const stack = await startStack({ stateFolder, settings });
    const { status, visit } = publishing(stack);
    const page = { parentId: demoId('savoy-palace'), contentType: 'contentPage', culture: PT };
    const picture = { id: await savePicture(cms.editor, 40) };
    await cms.editor.media({ ...picture, properties: { altText: 'Uvas maduras' } });
    const properties = { imageDesktop: [picture], menuTitle: 'Vinho' };
    const [renamed, gone] = [
      await cms.editor.publish({ ...page, name: 'Vindima', properties }),
      await cms.editor.publish({ ...page, name: 'Entrudo' }),
    ];
    onTestFinished(async () => {
      await stack.close();
      rmSync(stateFolder, { recursive: true });
      for (const { id } of [renamed, gone]) {
        await cms.editor.trash({ id });
        await cms.editor.erase({ id });
      }
      await cms.editor.deleteMedia(picture);
    });
    const settled = (path: string) =>
      expect
        .poll(
          async () => {
            // First, so that the sweep sees whatever the index had by then.
            const listed = (await visit('/savoypalacehotel/sitemap.xml')).text.includes(path);
            await stack.cron();
            const { pending, copy } = await status();
            return { pending, listed, missing: copy.published - copy.held + copy.behind };
          },
          { timeout: 200_000, interval: 2000 },
        )
        .toEqual({ pending: 0, listed: true, missing: 0 });
    await settled('/pt/entrudo');
    await cms.editor.publish({ id: renamed.id, culture: PT, name: 'Festa do vinho' });
    await cms.editor.unpublish({ id: gone.id });
    await settled('/pt/festa-do-vinho');

    const worker = new WorkerClient(stack.url, { send: stack.fetch });
    const urls = ['vindima', 'entrudo'].map((slug) => `/savoypalacehotel/pt/${slug}`);
    for (const site of SITES) {
      const { pages } = await readSitemap(worker, site);
      urls.push(`${originOf(site, worker.hosting)}${site.prefix}/sitemap.xml`, ...pages);
    }
    const readAll = async () => {
      const answers = new Map();
      await inParallel(urls, 4, async (url) => {
        const { status, headers, text } = await visit(url);
        const [location, source] = [headers.get('location'), headers.get('x-content-source')];
        answers.set(url, { status, location, source, text });
      });
      return answers;
    };
    const real = await readAll();
    await stack.restart({ UMBRACO_API_URL: `http://127.0.0.1:${await claimPort(0)}` });
    const copied = await readAll();

    expect(urls.map((url) => real.get(url).status)).toEqual([301, 404, ...urls.slice(2).fill(200)]);
    expect(urls.length).toBeGreaterThan(200);
    const { text } = copied.get(urls.find((url) => url.endsWith('/festa-do-vinho')));
    for (const words of ['Uvas maduras', '>Vinho<']) expect(text).toContain(words);
    for (const [url, answer] of real) {
      expect(answer.source, url).toBeNull();
      // The gateway writes a redirect anew.
      const source = answer.location ? null : 'copy';
      expect.soft(copied.get(url), url).toEqual({ ...answer, source });
    }
  },
  900_000,
);
