/** Within every site and language. It hides a CMS page of the same address. */
export const SEARCH_PATH = '/search';

export const MAX_QUERY_LENGTH = 200;

export interface ResultImage {
  url: string;
  width: number | undefined;
  height: number | undefined;
  alt: string;
}

export interface SearchResult {
  id: string;
  name: string;
  contentType: string;
  /** With the site's prefix and the locale. */
  path: string;
  /** Escaped HTML, in which `<mark>` surrounds each match. */
  excerpt: string;
  score: number;
  imageDesktop?: ResultImage;
  imageMobile?: ResultImage;
}

export interface SearchResults {
  query: string;
  total: number;
  page: number;
  pageSize: number;
  totalPages: number;
  items: SearchResult[];
  /** Nothing matched `query`, so the results are for this near spelling of it. */
  correctedQuery?: string;
  /** No page has every word, so the results are those that have most. */
  partial?: true;
}

/** Why a search has no results. Each is also the key of its label. */
export type SearchProblem = 'tooLong' | 'limited' | 'unavailable';
