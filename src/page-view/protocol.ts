// What the three parts of the page view say to each other: the CMS's server, the Worker, and the two
// windows in the editor's browser. docs/preview.md describes the whole.
import type { Problem } from '../notices/problem.ts';

/** Stands for a document's name, which is no property. */
export const NAME_PROPERTY = ':name';

/** A place in the CMS's forms. */
export interface Target {
  /** The document's id. */
  item: string;
  /** The keys of the blocks that lead there, outermost first. */
  blocks: string[];
  /** In the innermost block, or else in the document. Without one, the block itself is meant. */
  property?: string;
}

/** A block, or a field with what it would look like on the page. */
export interface Editable extends Target {
  /** Such as `Hero Slider › Slides 2 › Title`. */
  where: string;
  texts?: string[];
  /** The path of a picture. */
  picture?: string;
}

/** How both sides compare a field's words with the page's. */
export function squeezed(text: string): string {
  return text.replace(/[\s\u00ad\u200b]+/g, '').toLowerCase();
}

export interface PlacedNotice extends Problem {
  where: string;
  target: Target;
}

/** A document as its form holds it, in the Delivery API's shape. */
export interface UnsavedDocument {
  id: string;
  contentType: string;
  name: string;
  properties: Record<string, unknown>;
  /** The `expand` that the properties were made with. */
  expand: string;
}

/** The Worker's answer to an unsaved document. */
export interface Rendering {
  /** A preview link on the hotel's own host, for the frame. */
  link: string;
  /** The origins that may frame it. */
  backoffices: string[];
  html: string;
  /** The id of the page that is shown: for a root, a home page. */
  page: string | undefined;
  editables: Editable[];
  notices: PlacedNotice[];
}

export type ToFrame =
  | { type: 'show'; rendering: Rendering }
  | { type: 'reveal'; target: Target }
  /** The frame is shrunk to fit its pane, so its marks are enlarged by as much. */
  | { type: 'zoom'; by: number };

export type FromFrame = { type: 'ready' } | { type: 'shown' } | { type: 'edit'; target: Target };
