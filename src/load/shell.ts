// What surrounds every page: the site root, the shared root and the menu.
import { mapper as headerType } from '#modules/m01-header/Header.mapper.ts';
import { mapper as footerType } from '#modules/m02-footer/Footer.mapper.ts';
import type { Element, Item } from '../cms/answers.ts';
import type { CmsClient } from '../cms/client.ts';
import { expandFor } from '../cms/content-types.ts';
import { dictionaryOf } from '../cms/dictionary.ts';
import { lacksRoot } from '../cms/errors.ts';
import { readFields } from '../cms/fields/field.ts';
import { messageOf } from '../log.ts';
import { readingOf, type PageContext } from '../page/context.ts';
import { quietReading } from '../seo/page-text.ts';
import { SHARED_ROOT } from '../sites/sites.ts';
import { sharedRoot, siteRoot } from '../content-model/roots.ts';
import { menuOf, OUTLINE_QUERY } from './menu.ts';
import { withQueries } from './queries.ts';
import type { View } from './view.ts';

export interface Shell extends Omit<View, 'body'> {
  outline: Item[];
  /** A read failed, so a page in this shell is not whole and must not be stored. */
  degraded: boolean;
}

const ROOT_SHAPE = { expand: expandFor([siteRoot], []) };

/** Never rejects: whatever the CMS fails to give is left out. */
export async function loadShell(bare: PageContext, cms: CmsClient): Promise<Shell> {
  const { culture } = bare.locale;
  const scope = { root: bare.site.root, culture };
  const shell = bareShell(bare);
  const failed = (error: unknown): undefined => {
    shell.degraded = true;
    bare.log('error', 'cms.failed', { page: bare.url, problem: messageOf(error) });
  };
  // A root that is not published is no failure: its hotel has no pages, or no content is shared.
  const unread = (error: unknown): undefined => (lacksRoot(error) ? undefined : failed(error));
  const [root, shared, outline] = await Promise.all([
    cms.itemByPath('', scope, ROOT_SHAPE).catch(unread),
    cms.itemByPath('', { root: SHARED_ROOT, culture }).catch(unread),
    cms.query(scope, OUTLINE_QUERY).catch(unread),
  ]);
  const page = { ...bare };
  shell.page = page;
  // Nothing around the page may take its h1.
  const around = { ...page, h1: { taken: true } };
  if (shared?.kind === 'found') {
    page.labelOverrides = dictionaryOf(shared.value);
    page.shared = readFields(
      sharedRoot.fields,
      shared.value.properties,
      readingOf(around, sharedRoot.alias, { item: shared.value.id }),
    );
  }
  if (root?.kind === 'found') {
    const { properties, degraded } = await withQueries(siteRoot, root.value.properties, page, cms);
    shell.degraded ||= degraded;
    shell.rootId = root.value.id;
    const reading = readingOf(around, siteRoot.alias, { item: shell.rootId });
    const fields = readFields(siteRoot.fields, properties, reading);
    const { streetAddress, postalCode, locality, phone, email, starRating, coordinates } = fields;
    page.contact = { coordinates, streetAddress, postalCode, locality, phone, email, starRating };
    page.bookDirect = fields.bookDirect;
    page.brand = { logo: fields.logo, logoAlt: fields.logoAlt, favicon: fields.favicon };
    page.labelOverrides = {
      ...page.labelOverrides,
      ...Object.fromEntries(fields.labels.map(({ labelKey, text }) => [labelKey, text])),
    };
    shell.root = fields;
    if (fields.header.length > 0) shell.header = fields.header;
    shell.header = [...fields.alert, ...shell.header];
    if (fields.footer.length > 0) shell.footer = fields.footer;
    // Queries answer nothing while Umbraco rebuilds its index.
    if (outline?.total === 0) failed(new Error('The CMS lists no page under a published root.'));
  }
  shell.outline = outline?.items ?? [];
  page.menu = menuOf(shell.outline, hiddenPages(shell.header, page), page);
  return shell;
}

/** The header and footer need no content, so even the error page has them. */
export function bareShell(page: PageContext): Shell {
  const empty = ({ alias }: { alias: string }): Element[] => [
    { id: alias, contentType: alias, properties: {} },
  ];
  return {
    page,
    root: undefined,
    header: empty(headerType),
    footer: empty(footerType),
    outline: [],
    degraded: false,
  };
}

/** Quietly, since the header itself reads them too. */
export function hiddenPages(blocks: Element[], page: PageContext): Set<string> {
  const header = blocks.find(({ contentType }) => contentType === headerType.alias);
  const { hiddenPages } = headerType.fields;
  const picked = readFields({ hiddenPages }, header?.properties ?? {}, quietReading(page));
  return new Set(picked.hiddenPages.map(({ id }) => id));
}
