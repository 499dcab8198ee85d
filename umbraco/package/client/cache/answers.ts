// What Cache/CacheController.cs answers: only what this editor may see.

export interface Hotel {
  key: string;
  name: string;
  mayPurge: boolean;
}

export interface Subject {
  what: string;
  name: string;
  id?: string;
  site?: string;
  culture?: string;
}

export interface Change {
  id: number;
  cause: string;
  heardAt: string;
  liveAfterMs: number | null;
  /** In the Worker's words. */
  state: string;
  subjects: Subject[];
  /** How many further subjects it has. */
  more: number;
}

export interface Overview {
  hotels: Hotel[];
  mayPurgeAll: boolean;
  hasProblems: boolean;
  /** Only for an editor of every hotel. */
  problems: string[];
  changes: Change[];
}

export interface Notice {
  severity: 'error' | 'warning';
  message: { pt: string; en: string };
  name: string;
  item?: string;
  language: string;
  where: string;
}

export interface HotelNotices {
  pages: number;
  /** Those still to be checked. */
  pending: number;
  notices: Notice[];
}
