// A root of a test file's own, so that the demo content stays as it was seeded.
import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { afterAll, beforeAll, expect } from 'vitest';
import type { Hostnames } from '#demo/cms/store/routes.ts';
import { CmsClient } from '#src/cms/client.ts';
import { openCms, type Cms } from './cms.ts';

export { block } from './scratch-block.ts';

export const PT = 'pt-PT';
export const EN = 'en-GB';

interface NewPage {
  parentId?: string | null;
  contentType?: string;
  properties?: Record<string, unknown>;
  cultures?: string[];
}

export async function savePicture(editor: Cms['editor'], width: number, id?: string) {
  const blank = sharp({ create: { width, height: 20, channels: 3, background: 'teal' } });
  const base64 = (await blank.jpeg().toBuffer()).toString('base64');
  return (await editor.media({ id, name: 'Scratch', fileName: 'scratch.jpg', base64 })).id;
}

export class ScratchSite {
  cms!: Cms;
  root!: string;
  readonly #roots: string[] = [];

  constructor(hostnames?: Hostnames) {
    beforeAll(async () => {
      this.cms = await openCms(hostnames);
      this.root = await this.addRoot();
    });
    afterAll(async () => {
      for (const id of this.#roots) {
        await this.editor.trash({ id });
        await this.editor.erase({ id });
      }
      await this.cms?.close();
    });
  }

  get editor() {
    return this.cms.editor;
  }

  async addRoot(page: NewPage = {}) {
    const name = `Scratch ${randomUUID().slice(0, 8)}`;
    const id = await this.addPage(name, { parentId: null, contentType: 'siteRoot', ...page });
    this.#roots.push(id);
    await this.cms.nameHosts(id);
    return id;
  }

  /** In English its name, and so its segment, ends in "en". */
  async addPage(name: string, page: NewPage = {}) {
    const { parentId = this.root, contentType = 'contentPage', cultures = [PT, EN] } = page;
    let id: string | undefined;
    for (const culture of cultures) {
      ({ id } = await this.editor.publish({
        ...(id ? { id } : { parentId, contentType }),
        culture,
        name: culture === EN ? `${name} en` : name,
        properties: page.properties,
      }));
    }
    return id!;
  }

  savePicture(width: number, id?: string) {
    return savePicture(this.editor, width, id);
  }

  scope(culture = PT) {
    return { root: this.root, culture };
  }

  /** A new one each time, as a client repeats no read. */
  client(preview = false) {
    return new CmsClient(this.cms, { preview, signal: AbortSignal.timeout(60_000) });
  }

  request(path: string, headers: Record<string, string> = {}) {
    return fetch(`${this.cms.url}/umbraco/delivery/api/v2${path}`, {
      redirect: 'manual',
      headers: { 'Api-Key': this.cms.apiKey, 'Accept-Language': PT, ...headers },
    });
  }

  async json(path: string, headers?: Record<string, string>) {
    const response = await this.request(path, headers);
    expect(response.status, path).toBe(200);
    return response.json();
  }

  item(id: string, culture = PT) {
    return this.client().itemById(id, this.scope(culture));
  }

  /** Queries read an index that trails each change: poll this. */
  async childNames(parent: string, culture = PT) {
    const query = { fetch: `children:${parent}`, sort: ['sortOrder:asc'] } as const;
    return (await this.client().queryAll(this.scope(culture), query)).map(({ name }) => name);
  }
}
