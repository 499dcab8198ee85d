import type { Catalogue } from './catalogue/catalogue.ts';
import type { ContentCopy } from './copy/content-copy.ts';
import type { ChangeLog } from './queue/change-log.ts';
import type { SearchFeed } from './search-feed.ts';
import type { PendingHints } from './webhook/pending-hints.ts';
import type { SuspectPages } from './render-check/suspect-pages.ts';

/** They share one database, so one transaction can span them. */
export interface Stores {
  hints: PendingHints;
  catalogue: Catalogue;
  copy: ContentCopy;
  changes: ChangeLog;
  feed: SearchFeed;
  suspects: SuspectPages;
}
