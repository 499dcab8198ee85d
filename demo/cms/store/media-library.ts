import { createHash } from 'node:crypto';
import { unescape } from 'node:querystring';
import {
  CROP_SIZES,
  type DemoContent,
  type DemoFile,
  type DemoMedia,
  type Drawing,
} from '#demo/content/model.ts';
import { SHIPPED_AT } from './tree.ts';

export interface MediaFile {
  readonly mediaType: string;
  readonly width: number | null;
  readonly height: number | null;
  readonly bytes: number;
  readonly etag: string;
  readonly drawing?: Drawing;
  readonly read: () => Promise<Uint8Array>;
}

export interface MediaItem {
  readonly id: string;
  readonly name: string;
  readonly fileName: string;
  readonly focalPoint: DemoMedia['focalPoint'];
  readonly createDate: number;
  readonly updateDate: number;
  readonly file: MediaFile;
  /** Those of its media type, such as `altText`. */
  readonly properties?: Readonly<Record<string, string | null>>;
}

type Draw = (drawing: Drawing) => Promise<Uint8Array>;

export class MediaLibrary {
  readonly items = new Map<string, MediaItem>();
  /** Stands for `/media` in each file's address, as with a CDN or blob storage. */
  base: URL | undefined;
  readonly #shipped: MediaItem[];
  readonly #draw: Draw;

  constructor({ media, files = [] }: DemoContent, draw: Draw) {
    this.#draw = draw;
    const items = [
      ...media.map(({ drawing, ...item }) => ({ ...item, file: this.drawnFile(drawing) })),
      ...files.map(({ id, name, fileName, base64, size }) => {
        const file = fileOf(fileName, Buffer.from(base64, 'base64'), size);
        return { id, name, fileName, focalPoint: null, file };
      }),
    ];
    this.#shipped = items.map((item, index) => ({
      ...item,
      id: item.id.toLowerCase(),
      createDate: SHIPPED_AT + index * 1000,
      updateDate: SHIPPED_AT + index * 1000,
    }));
  }

  load(): void {
    this.items.clear();
    for (const item of this.#shipped) this.items.set(item.id, item);
  }

  find(id: unknown): MediaItem | undefined {
    return typeof id === 'string' ? this.items.get(id.toLowerCase()) : undefined;
  }

  /** `path` is on the CMS itself, or below the base. */
  atPath(path: string): MediaItem | undefined {
    const name = unescape(path);
    return [...this.items.values()].find(
      (item) => mediaUrl(item) === name || (this.base && this.#onBase(item) === name),
    );
  }

  /** What the API says. `suffix` is a link's or a picture's own query or anchor. */
  addressOf(item: MediaItem, suffix = ''): string {
    if (!this.base) return mediaUrl(item) + suffix;
    const { origin, search } = this.base;
    return origin + this.#onBase(item) + search + (search ? suffix.replace(/^\?/, '&') : suffix);
  }

  #onBase(item: MediaItem): string {
    const folder = this.base?.pathname.replace(/\/$/, '') ?? '/media';
    return folder + mediaUrl(item).slice('/media'.length);
  }

  /** Drawn when first asked for. The API must state a size before then, so `bytes` is nominal. */
  drawnFile(drawing: Drawing): MediaFile {
    const hash = hashOf(JSON.stringify(drawing));
    let drawn: Promise<Uint8Array> | undefined;
    return {
      mediaType: 'Image',
      ...CROP_SIZES[drawing.crop],
      bytes: 100_000 + (parseInt(hash.slice(0, 8), 16) % 400_000),
      etag: `"${hash}"`,
      drawing,
      read: () =>
        (drawn ??= this.#draw(drawing).catch((error: unknown) => {
          drawn = undefined;
          throw error;
        })),
    };
  }
}

const folders = new WeakMap<MediaItem, string>();

/** The folder follows from the id, so a replaced file stays in it. */
export function mediaUrl(item: MediaItem): string {
  const folder = folders.get(item) ?? hashOf(item.id).slice(0, 8);
  folders.set(item, folder);
  return `/media/${folder}/${item.fileName}`;
}

export function extensionOf(fileName: string): string {
  return /\.([^.]+)$/.exec(fileName)?.[1]?.toLowerCase() ?? '';
}

/** As the backoffice chooses one for a file that is dropped on it. */
function mediaTypeOf(fileName: string): string {
  const extension = extensionOf(fileName);
  if (/^(jpe?g|png|webp|gif|avif)$/.test(extension)) return 'Image';
  if (/^(mp4|webm|ogv)$/.test(extension)) return 'umbracoMediaVideo';
  return extension === 'svg' ? 'umbracoMediaVectorGraphics' : 'File';
}

export async function uploadedFile(fileName: string, data: Uint8Array): Promise<MediaFile> {
  return fileOf(fileName, data, mediaTypeOf(fileName) === 'Image' ? await sizeOf(data) : undefined);
}

function fileOf(fileName: string, data: Uint8Array, size: DemoFile['size']): MediaFile {
  return {
    mediaType: mediaTypeOf(fileName),
    width: size?.width ?? null,
    height: size?.height ?? null,
    bytes: data.length,
    etag: `"${hashOf(data)}"`,
    read: () => Promise.resolve(data),
  };
}

/** A corrupt picture is kept, without a size. */
async function sizeOf(data: Uint8Array): Promise<{ width: number; height: number } | undefined> {
  const { default: sharp } = await import('sharp');
  return sharp(data)
    .metadata()
    .catch(() => undefined);
}

function hashOf(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 20);
}
