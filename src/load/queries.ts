import type { Properties } from '../cms/answers.ts';
import type { CmsClient } from '../cms/client.ts';
import { CmsError } from '../cms/errors.ts';
import type { ContentType } from '../cms/fields/field.ts';
import { messageOf } from '../log.ts';
import type { PageContext } from '../page/context.ts';
import { quietReading } from '../seo/page-text.ts';
import { fillQueries, type FindPages } from './fill-queries.ts';
import { findPages } from './find-pages.ts';

/** The properties with their queries' pages. A query that the CMS fails is empty, and `degraded`. */
export async function withQueries(
  type: ContentType,
  source: Properties,
  page: PageContext,
  cms: CmsClient,
): Promise<{ properties: Properties; degraded: boolean }> {
  let degraded = false;
  const find: FindPages = (query, fields) =>
    findPages(query, fields, page, cms).catch((error: unknown) => {
      // A query that is wrongly declared costs its own list, and not the page.
      const failed = error instanceof CmsError;
      degraded ||= failed;
      page.log('error', failed ? 'cms.failed' : 'query.invalid', {
        page: page.url,
        problem: messageOf(error),
      });
      return [];
    });
  const properties = await fillQueries(type, source, find, quietReading(page));
  return { properties, degraded };
}
