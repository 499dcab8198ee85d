// The demo's content. All of it is invented: no text, price or contact detail is a real hotel's.

/**
 * Values have the Delivery API's shapes, but refer to other items by id alone:
 * - a link is `{linkType: 'Content', destinationId, title?, queryString?, target?}`, the same with
 *   `'Media'`, or `{linkType: 'External', url, title?, target?}`;
 * - a picked page or picture is `{id}`, in an array;
 * - blocks are `{items: [{content: {id, contentType, properties}}]}`;
 * - rich text is `{markup, blocks}`, where a link is `<a href="/{localLink:ID}" type="document">`,
 *   a picture `<img data-udi="umb://media/ID_WITHOUT_DASHES" alt="…">` and a block
 *   `<umb-rte-block data-content-id="ID"></umb-rte-block>`.
 * A property that is left out is null.
 */
export type DemoProperties = Record<string, unknown>;

export interface DemoDocument {
  id: string;
  parentId: string | null;
  contentType: string;
  /** By culture code. The URL segment follows from the name, as in Umbraco. */
  cultures: Record<string, { name: string; properties: DemoProperties }>;
}

export const SCENES = ['sea', 'cliffs', 'pool', 'garden', 'room', 'table'] as const;

export interface Drawing {
  scene: (typeof SCENES)[number];
  /** The site whose colours it takes. */
  site: string;
  seed: number;
  /** 1920 × 1080 or 1080 × 1440. */
  crop: 'desktop' | 'mobile';
}

export const CROP_SIZES = {
  desktop: { width: 1920, height: 1080 },
  mobile: { width: 1080, height: 1440 },
} as const;

export interface DemoMedia {
  id: string;
  name: string;
  /** Ends in `.jpg`. */
  fileName: string;
  drawing: Drawing;
  focalPoint: { left: number; top: number } | null;
}

/** Any other item of the media library, such as a logo, a film or a PDF. */
export interface DemoFile {
  id: string;
  name: string;
  fileName: string;
  /** Its folder in a real Umbraco. */
  site: string;
  base64: string;
  /** Umbraco measures an SVG from version 17.4. */
  size?: { width: number; height: number };
}

export interface DemoContent {
  /** Parents before children, and siblings in their order. */
  documents: DemoDocument[];
  media: DemoMedia[];
  files?: DemoFile[];
}
