// Stories are named examples in Umbraco's own JSON. These build the parts that recur.
import type { Element, Properties } from '../cms/answers.ts';
import type { Picture } from '../cms/fields/picture.ts';
import type { ImageSource } from '../cms/media.ts';
import { SITES } from '../sites/sites.ts';
import type { PageContext } from './context.ts';

/** Where a story is drawn. Both are in a frame's link: `figma.com/design/<fileKey>/…?node-id=12-34`. */
export interface FigmaFrames {
  fileKey: string;
  /** The frame that is 1440 px wide. */
  nodeId: string;
  /** The frame that is 375 px wide. */
  mobileNodeId?: string;
}

export interface Story {
  /** The block's properties, as the Delivery API answers them. */
  properties: Properties;
  /** Laid over the example page, for a module that reads `Astro.locals.page`. */
  page?: Partial<PageContext>;
  /** Its content is too little to show, so the renderer must leave the module out. */
  hidden?: boolean;
  figma?: FigmaFrames;
}

/** A `*.stories.ts` file exports these as `stories`. */
export type Stories = Record<string, Story>;

/** A story of a page type. A list's items are its `listItems`, each made with `pageJson`. */
export interface PageStory extends Omit<Story, 'hidden'> {
  name: string;
  /** Such as `category=suite&page=2`. */
  query?: string;
}

export type PageStories = Record<string, PageStory>;

/** A story of a UI part, which is the `.astro` file beside its stories file. */
export interface PartStory<Props = object> {
  /** Shown side by side. `text` fills the part's slot. */
  examples: { props: Props; text?: string }[];
  /** `columns` gives each a card's width; in a `row` each keeps its own. */
  layout?: 'row' | 'columns';
  /** On the theme's dark band. */
  inverse?: boolean;
  figma?: FigmaFrames;
}

export type PartStories<Props = object> = Record<string, PartStory<Props>>;

type Scene = 'sea' | 'cliffs' | 'pool' | 'garden' | 'room' | 'table';

const ID = '00000000-0000-4000-8000-000000000000';
const idOf = (index: number): string => ID.slice(0, -4) + String(index).padStart(4, '0');

/** The story as a block of a page, at that place among its modules. */
export function blockOf(contentType: string, { properties }: Story, index = 0): Element {
  return { id: idOf(index + 2), contentType, properties };
}

export function blocksJson(contentType: string, ...list: Properties[]): Properties {
  return {
    items: list.map((properties, index) => ({
      content: { id: idOf(index), contentType, properties },
      settings: null,
    })),
  };
}

export function headingJson(text: string, html = 'h2'): Properties {
  return blocksJson('htmlHeading', { text, html });
}

export function richTextJson(markup: string): Properties {
  return { markup, blocks: [] };
}

export function linkJson(title: string, url = '#'): Properties[] {
  return [{ linkType: 'External', title, url, target: null, queryString: null, route: null }];
}

/** `imageDesktop`, `imageMobile` and `altText`, to spread. The workshop draws the scene. */
export function pictureJson(scene: Scene, seed = 1): Properties {
  const media = (crop: string, width: number, height: number): Properties[] => [
    {
      id: ID,
      mediaType: 'Image',
      url: `/media/stories/${scene}-${seed}-${crop}.jpg`,
      width,
      height,
      focalPoint: null,
    },
  ];
  return {
    imageDesktop: media('desktop', 1920, 1080),
    imageMobile: media('mobile', 1080, 1440),
    altText: `An illustration: ${scene}`,
  };
}

/** The same picture as a part takes it, past the mapper. */
export function storyPicture(scene: Scene, seed = 1): Picture {
  const source = (crop: string, width: number, height: number): ImageSource => ({
    path: `/media/stories/${scene}-${seed}-${crop}.jpg`,
    version: undefined,
    width,
    height,
    focalPoint: undefined,
  });
  return {
    desktop: source('desktop', 1920, 1080),
    mobile: source('mobile', 1080, 1440),
    alt: `An illustration: ${scene}`,
  };
}

/** A picked page, on the first site. */
export function pageJson(name: string, path: string, properties: Properties = {}): Properties {
  const root = SITES[0]?.root;
  const route = { path, startItem: { id: root, path: root } };
  const date = '2026-01-01T00:00:00Z';
  return {
    id: ID,
    contentType: 'contentPage',
    name,
    createDate: date,
    updateDate: date,
    route,
    properties,
  };
}
