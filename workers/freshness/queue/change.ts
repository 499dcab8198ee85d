export interface Drop {
  /** `zone` purges a file from the zone's cache and from our bucket; its tag is the file's path. */
  mode: 'invalidate' | 'purge' | 'zone';
  tag: string;
  /** A wider tag that every response with this one also has. */
  cover?: string;
}

export interface WarmPage {
  site: string;
  pathname: string;
}

/** One thing that changed, in an operator's words. */
export interface Subject {
  what: string;
  name: string;
  site?: string;
  culture?: string;
  /** The content item's, and the date of the version that was found. */
  id?: string;
  updateDate?: string;
}

export interface Finding extends Subject {
  drops: Drop[];
  warm?: WarmPage[];
  /** It may concern any item. */
  wide?: boolean;
}

/** All that one comparison found, or one operator asked for, on its way to being live. */
export interface Change {
  id: number;
  cause: 'webhook' | 'sweep' | 'start' | 'operator';
  heardAt: number;
  /** The first few, and how many there are in all. */
  subjects: Subject[];
  subjectCount: number;
  /** The ids of all its content items. Without them, it may concern any. */
  items?: string[];
  /** Those of them that the CMS fails to give. It is not live until there are none. */
  heldBy?: string[];
  /** False once it has no tag left to drop. */
  dropping?: boolean;
  drops: Drop[];
  dropCount: number;
  warm: WarmPage[];
  /** The purge calls that carried its tags, refused or not. */
  attempts: number;
  /** More may follow: the CMS could not be read, or its index trails. */
  waits: boolean;
  problem?: string;
  /** From then on guests get the new page, unless a render was in flight. */
  droppedAt?: number;
  /** From then on they get it for certain. */
  liveAt?: number;
}
