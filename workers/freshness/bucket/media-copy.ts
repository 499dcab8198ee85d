// The original of each file that was served, in R2, for when its source cannot answer.
import { fileTag } from '#src/cms/tags.ts';
import type { Settings } from '#workers/runtime/settings.ts';
import { askSource, isFile, isMissing } from '#workers/runtime/media-source.ts';

/** Each key begins with the version of this layout. */
const FILES = 'v1/files/';
/** Rewritten whenever a file changes, so that a write that was under way can tell. */
const CHANGED = 'v1/changed';
/** Where the round of checks has got to. */
const TURN = 'v1/turn';
const ASKING_MS = 5000;

export interface KeptFile {
  path: string;
  type: string;
  /** The source's own. */
  etag: string | undefined;
}

export type Verdict = 'same' | 'replaced' | 'deleted' | 'unknown';

export class MediaCopy {
  readonly #bucket: R2Bucket;
  readonly #settings: Settings;

  constructor(bucket: R2Bucket, settings: Settings) {
    this.#bucket = bucket;
    this.#settings = settings;
  }

  async find(path: string): Promise<KeptFile | undefined> {
    const object = await this.#bucket.head(keyOf(path));
    return object ? keptFileOf(object) : undefined;
  }

  async open(
    path: string,
  ): Promise<(KeptFile & { body: ReadableStream; size: number }) | undefined> {
    const object = await this.#bucket.get(keyOf(path));
    return object ? { ...keptFileOf(object), body: object.body, size: object.size } : undefined;
  }

  /** Read it before asking the source, and hand it to `keep`. */
  async lastChange(): Promise<string | undefined> {
    return (await this.#bucket.head(CHANGED))?.etag;
  }

  /**
   * A file may be replaced while its old bytes are on their way here. Either `changed` then finds
   * them in the bucket, or it has moved the mark before they arrive, and they are checked here.
   */
  async keep(
    file: KeptFile,
    body: ReadableStream | Uint8Array,
    lastChange: string | undefined,
  ): Promise<void> {
    const { path, type, etag = '' } = file;
    await this.#bucket.put(keyOf(path), body, { customMetadata: { path, type, etag } });
    if ((await this.lastChange()) !== lastChange) await this.#keepIfSame(file);
  }

  remove(path: string): Promise<void> {
    return this.#bucket.delete(keyOf(path));
  }

  /** Of these files' folders, only what the source confirms is kept. */
  async changed(paths: string[]): Promise<void> {
    await this.#bucket.put(CHANGED, crypto.randomUUID());
    for (const prefix of new Set(paths.map(folderOf))) {
      const { objects } = await this.#bucket.list({ prefix, include: ['customMetadata'] });
      await Promise.all(objects.map((object) => this.#keepIfSame(keptFileOf(object))));
    }
  }

  /** The next few files, going round the whole bucket. */
  async nextInTurn(limit: number): Promise<KeptFile[]> {
    const startAfter = (await this.#bucket.head(TURN))?.customMetadata?.after || undefined;
    const page = await this.#bucket.list({
      prefix: FILES,
      startAfter,
      limit,
      include: ['customMetadata'],
    });
    const after = page.truncated ? page.objects.at(-1)?.key : undefined;
    if (after !== startAfter)
      await this.#bucket.put(TURN, '', { customMetadata: { after: after ?? '' } });
    return page.objects.map(keptFileOf);
  }

  async compare({ path, etag }: KeptFile): Promise<Verdict> {
    const request = { method: 'HEAD', etag, signal: AbortSignal.timeout(ASKING_MS) } as const;
    const response = await askSource(this.#settings, path, request).catch(() => undefined);
    if (!response) return 'unknown';
    if (response.status === 304) return 'same';
    if (isMissing(response)) return 'deleted';
    const now = response.headers.get('etag');
    if (!isFile(response, path) || !etag || !now) return 'unknown';
    // A proxy weakens the tag of what it compresses.
    return now.replace(/^W\//, '') === etag.replace(/^W\//, '') ? 'same' : 'replaced';
  }

  async #keepIfSame(file: KeptFile): Promise<void> {
    if ((await this.compare(file)) !== 'same') await this.remove(file.path);
  }
}

/** Nothing where no bucket is bound. */
export function mediaCopyOf(env: Env, settings: Settings): MediaCopy | undefined {
  return env.MEDIA_COPY && new MediaCopy(env.MEDIA_COPY, settings);
}

/** By cache tag, so that a file which is replaced under another name goes too. */
const folderOf = (path: string): string => `${FILES}${fileTag(path)}/`;
const keyOf = (path: string): string => folderOf(path) + path.slice(1);

function keptFileOf({ customMetadata: { path = '', type = '', etag } = {} }: R2Object): KeptFile {
  return { path, type, etag: etag || undefined };
}
