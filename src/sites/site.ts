export const ENVIRONMENTS = ['local', 'dev', 'stage', 'qa', 'production'] as const;
export type Environment = (typeof ENVIRONMENTS)[number];

export interface Locale {
  /** The segment in a URL. */
  code: string;
  /** The language's ISO code in Umbraco, which does no negotiation: `pt` is not `pt-PT`. */
  culture: string;
}

export interface Booking {
  /** The SynXis booking engine. */
  url: string;
  chain: number;
  /** Without one, guests book at chain level. */
  hotel?: number;
  navarino?: { scriptUrl: string; hotelCode: string };
}

export interface Site {
  key: string;
  name: string;
  /** The group's own site, which offers a choice of hotel. */
  group?: boolean;
  /** The first host is canonical; the others redirect to it. */
  hosts: Record<Environment, readonly string[]>;
  /** `/name`, or empty for a site that owns its host. */
  prefix: string;
  /** A file in `themes/`. */
  theme: string;
  locales: readonly Locale[];
  defaultLocale: string;
  /** The root node's GUID, or its URL segment. A segment changes when the root is renamed. */
  root: string;
  booking: Booking;
  gtmId?: string;
  /** Not open yet: it is served, but only in the local environment does anything lead to it. */
  unlisted?: boolean;
}
