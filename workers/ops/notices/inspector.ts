// Renders published pages as a guest would get them, but apart from the cache, and with notices.
import { ItemSchema } from '#src/cms/answers.ts';
import { CMS_DEADLINE_MS, CmsClient, NO_PROPERTIES, TREE_ORDER } from '#src/cms/client.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { lacksRoot } from '#src/cms/errors.ts';
import { placeOf } from '#src/cms/routes.ts';
import { whereOf } from '#src/content-model/where.ts';
import type { Log } from '#src/log.ts';
import { errorsFirst, keepNotice, type Notice } from '#src/notices/notice.ts';
import { linksIn } from '#src/notices/page-links.ts';
import { barePage } from '#src/page/context.ts';
import { localeByCulture, urlOf, type Hosting } from '#src/sites/addresses.ts';
import type { Locale, Site } from '#src/sites/site.ts';
import { problems } from '#workers/render/inspect/inspect.problems.ts';
import { loadInspected } from '#workers/render/inspect/load-inspected.ts';
import { editUrlOf } from '#workers/render/preview/edit-url.ts';
import { render, type Renderer } from '#workers/render/renderer.ts';
import type { ListedPage, PageReport } from './report.ts';

/** A list is not a render, and may take longer. */
const LISTING_DEADLINE_MS = 20_000;

export interface Inspection {
  report: PageReport;
  /** The page's cache tags. None where a read failed, so that the report must not be kept. */
  tags?: string[];
}

export class Inspector {
  readonly #renderer: Renderer;
  readonly #hosting: Hosting;

  constructor(renderer: Renderer, hosting: Hosting) {
    this.#renderer = renderer;
    this.#hosting = hosting;
  }

  /** A hotel's root and whatever is published below it, in each language, from the top down. */
  async list(site: Site): Promise<ListedPage[]> {
    const signal = AbortSignal.timeout(LISTING_DEADLINE_MS);
    const cms = new CmsClient(this.#renderer.connection, { signal });
    const sort = TREE_ORDER;
    const read = async (locale: Locale): Promise<ListedPage[]> => {
      const { culture } = locale;
      const scope = { root: site.root, culture };
      const shape = { fields: 'properties[oneLanguage]' };
      const root = await cms.itemByPath('', scope, shape).catch((error: unknown) => {
        if (!lacksRoot(error)) throw error;
      });
      if (root?.kind !== 'found') return [];
      const below = await cms.queryAll(scope, { fetch: 'descendants:/', sort, ...shape });
      const items = [root.value, ...below];
      return items.map((item) => {
        const { id, name, updateDate } = item;
        const url = urlOf(site, locale, placeOf(item, culture)?.path ?? '', this.#hosting);
        return {
          id,
          language: culture,
          name,
          url,
          updateDate,
          oneLanguage: item.properties.oneLanguage === true,
        };
      });
    };
    return (await Promise.all(site.locales.map(read))).flat();
  }

  /** Nothing for an item that is not published. Shared content is shown as part of `fallback`. */
  async inspect(id: string, culture: string, fallback: Site): Promise<Inspection | undefined> {
    const { connection, settings } = this.#renderer;
    const request = { path: `/content/item/${id}?fields=${NO_PROPERTIES}`, culture };
    const signal = AbortSignal.timeout(CMS_DEADLINE_MS);
    const answer = await askDelivery(connection, request, ItemSchema, signal);
    if (answer.kind !== 'found') return undefined;
    const item = answer.value;
    const place = placeOf(item, culture);
    const site = place?.site ?? fallback;
    const locale = localeByCulture(site, culture);
    if (!locale) return undefined;

    const base = { site, locale, hosting: this.#hosting };
    const notices: Notice[] = [];
    const page = { ...barePage(base, place?.path ?? '', this.#log), notices };
    const cms = new CmsClient(connection);
    const { shown, reachable } = await loadInspected(page, item, cms);
    const { status, degraded, body } = await render(shown, this.#renderer);
    if (degraded) keepNotice(page, problems.unavailable(), { item: item.id });
    const { links, anchors } = linksIn(degraded ? '' : new TextDecoder().decode(body));
    const report: PageReport = {
      site: site.key,
      id: item.id,
      language: locale.culture,
      name: item.name,
      url: page.url,
      notices: errorsFirst(notices).map((notice) => ({
        ...notice,
        where: whereOf(notice),
        editUrl: editUrlOf(settings, notice.item ?? item.id, locale.culture),
      })),
      shown: status === 200 && reachable,
      links: links.map((link) => ({ ...link, where: whereOf(link) })),
      anchors,
    };
    return { report, tags: degraded ? undefined : cms.tags.header().split(',') };
  }

  /** Only the causes that a notice leaves to the log. A guest's render logs the rest. */
  readonly #log: Log = (level, event, fields) => {
    if (event.endsWith('.failed') || fields?.code === 'module.failed')
      this.#renderer.log(level, event, fields);
  };
}
