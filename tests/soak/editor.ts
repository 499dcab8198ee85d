// An editor who does whatever a few random numbers say.
import { CommandError } from '#demo/cms/commands/schemas.ts';
import { demoId } from '#demo/content/ids.ts';
import { placeOf } from '#src/cms/routes.ts';
import { urlOf } from '#src/sites/addresses.ts';
import {
  blocks,
  CULTURES,
  linkTo,
  modulesShowing,
  NEXT,
  PALACE,
  PICTURES,
  smallContent,
} from './content.ts';
import { HOSTING, versionOf, type World } from './world.ts';

export const ACTIONS = [
  ...['edit', 'edit', 'edit', 'relink', 'rename', 'rename', 'create', 'schedule', 'republish'],
  ...['unpublish', 'unpublishLanguage', 'move', 'sort', 'trash', 'emptyBin', 'shared', 'label'],
  ...[
    'replacePicture',
    'deletePicture',
    'describePicture',
    'menu',
    'redate',
    'dictionary',
    'slug',
    'undo',
    'undo',
    'undo',
  ],
] as const;

export interface Edit {
  action: (typeof ACTIONS)[number];
  subject: number;
  object: number;
  culture: (typeof CULTURES)[number];
}

/** Few, so that a page often takes an address that another has left, or that was a 404. */
const NAMES = ['Nova', 'Outra', 'Oceano'];
const PARENT_TYPES = {
  roomDetailPage: ['roomsListPage'],
  contentPage: ['siteRoot', 'contentPage'],
  roomsListPage: ['siteRoot'],
};

const pick = <Value>(values: readonly Value[], number: number) => values[number % values.length]!;

export class Editor {
  /** Every address that a page or picture has had, and a few that none has had yet. */
  readonly urls = new Set([
    'http://localhost/savoypalacehotel/pt/nova',
    'http://localhost/savoypalacehotel/sitemap.xml',
    'http://localhost/savoypalacehotel/pt/novas?feed=atom',
  ]);
  /** By id and culture, what is published now. */
  versions = new Map<string, string>();
  /** Since `beginRound()`: the pages that have kept their address, and every page's address. */
  always = new Map<string, string>();
  ever = new Set<string>();
  /** The addresses of the pages that are published now. */
  published = new Set<string>();
  readonly #world: World;
  readonly #items = smallContent().documents.map(({ id, parentId, contentType, cultures }) => {
    return { id, parentId, contentType, name: cultures[CULTURES[0]]!.name };
  });
  #undo: (() => unknown) | undefined;
  #lastAction: Edit['action'] = 'edit';
  #edits = 0;

  constructor(world: World) {
    this.#world = world;
  }

  async beginRound() {
    this.ever = new Set();
    this.always = await this.noteUrls();
  }

  /** One of the pages, as an edit's `subject` picks it. */
  pageId(subject: number) {
    const pages = this.#items.filter(({ parentId }) => parentId);
    return pick(pages, subject).id;
  }

  /** The kind of change that an edit makes: an undo is of the kind that it undoes. */
  resolve({ action }: Edit) {
    return action === 'undo' && this.#undo ? this.#lastAction : action;
  }

  /** Says whether the CMS took it. */
  async apply(edit: Edit) {
    // A scheduled publish may have come meanwhile.
    await this.noteUrls();
    try {
      const undo = this.#undo;
      this.#undo = undefined;
      this.#lastAction = edit.action;
      const { clock, line } = this.#world;
      const done = edit.action === 'undo' && undo ? undo() : this.#do(edit);
      line.forget();
      await clock.finish(Promise.resolve(done).then(() => line.forget()));
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      // An undo may have got halfway.
      this.#world.line.forget();
      await this.noteUrls();
      return false;
    }
    await this.noteUrls();
    return true;
  }

  #do({ action, subject, object, culture }: Edit) {
    const { cms, clock } = this.#world;
    const pages = this.#items.filter(({ parentId }) => parentId);
    const item = pick(pages, subject);
    const { id } = item;
    const words = `Edit ${(this.#edits += 1)}`;
    const text = { summary: words, metaDescription: words };
    const parentFor = (type: string) =>
      pick(
        this.#items.filter(({ contentType }) => PARENT_TYPES[type].includes(contentType)),
        object,
      );
    switch (action) {
      case 'edit':
      case 'undo':
        return cms.publish({ id, culture, properties: text });
      case 'relink': {
        const modules = modulesShowing(pick(pages, object).id, pick(pages, object + 5).id, words);
        return cms.publish({ id, culture, properties: { modules } });
      }
      case 'rename':
        if (culture === CULTURES[0])
          this.#undo = () => cms.publish({ id, culture, name: item.name });
        return cms.publish({ id, culture, name: pick(NAMES, object) });
      case 'menu': {
        const set = (properties) => cms.publish({ id, culture, properties });
        this.#undo = () => set({ umbracoNaviHide: false, menuTitle: null });
        return set(object % 2 ? { umbracoNaviHide: true } : { menuTitle: words });
      }
      case 'slug': {
        const set = (umbracoUrlName) =>
          cms.publish({ id, culture, properties: { umbracoUrlName } });
        this.#undo = () => set(null);
        return set(object % 4 ? pick(NAMES, object) : null);
      }
      case 'redate': {
        const articles = pages.filter(({ contentType }) => contentType === 'newsDetailPage');
        const properties = { date: `2026-01-${10 + (object % 20)}` };
        return cms.publish({ id: pick(articles, subject).id, culture: CULTURES[0], properties });
      }
      case 'create': {
        const contentType = pick(['roomDetailPage', 'contentPage'], subject);
        const page = {
          parentId: parentFor(contentType).id,
          contentType,
          name: pick(NAMES, subject),
        };
        const created = cms.publish({ ...page, culture, properties: text });
        this.#undo = () => cms.trash(created);
        return this.#items.push({ ...page, ...created });
      }
      case 'schedule':
        return cms.publish({ id, culture, properties: text, publishAt: clock.now() + 5000 });
      case 'republish':
        return cms.publish({
          id: pick(this.#items, subject).id,
          culture,
          ...(object % 2 && { name: words }),
        });
      case 'unpublish':
      case 'unpublishLanguage': {
        // One root stays, because a CMS with no content at all is taken to be broken.
        const target = { id: pick(this.#items.slice(1), subject).id };
        this.#undo = () => CULTURES.forEach((each) => cms.publish({ ...target, culture: each }));
        return cms.unpublish(action === 'unpublish' ? target : { ...target, culture });
      }
      case 'move': {
        const moved = pick(
          pages.filter(({ contentType }) => contentType in PARENT_TYPES),
          subject,
        );
        const moveTo = (parentId: string | null) => {
          cms.move({ id: moved.id, parentId });
          moved.parentId = parentId;
        };
        const from = moved.parentId;
        this.#undo = () => moveTo(from);
        return moveTo(parentFor(moved.contentType).id);
      }
      case 'sort': {
        const ids = pages.filter(({ parentId }) => parentId === item.parentId).map(({ id }) => id);
        this.#undo = () => cms.sort({ ids });
        return cms.sort({ ids: [ids.at(-1)!] });
      }
      case 'trash':
        return cms.trash({ id });
      case 'emptyBin':
        return cms.emptyBin();
      case 'shared': {
        const legalLinks = [{ ...linkTo(id), title: words }];
        return cms.publish({ id: demoId('shared'), culture, properties: { legalLinks } });
      }
      case 'label': {
        const labels = blocks(['labelOverride', { labelKey: 'header.book', text: words }]);
        return cms.publish({
          id: demoId(pick([PALACE, NEXT], subject)),
          culture,
          properties: { labels },
        });
      }
      case 'dictionary':
        this.#undo = () => this.#world.saveDictionary({});
        return this.#world.saveDictionary({ 'header.book': words });
      case 'replacePicture':
        return cms.media({
          id: pick(PICTURES, subject),
          ...(object % 2 && { fileName: `new-${object}.jpg` }),
        });
      case 'describePicture':
        return cms.media({ id: pick(PICTURES, subject), properties: { altTextEn: words } });
      case 'deletePicture':
        return cms.deleteMedia({ id: pick(PICTURES, subject) });
    }
  }

  /** By id, which does not lag. Gives each page's address. */
  async noteUrls() {
    const { clock, line } = this.#world;
    const read = async (path: string, ids: string[], culture: string) => {
      const query = `${ids.map((id) => `id=${id}`).join('&')}&fields=properties[summary]`;
      const url = `http://cms.invalid/umbraco/delivery/api/v2/${path}/items?${query}`;
      const asked = line.perfect.fetch(url, { headers: { 'Accept-Language': culture } });
      return JSON.parse((await (await clock.finish(asked)).text()) || '[]');
    };
    const pages = new Map<string, string>();
    const routes: { key: string; route: string; isHome: boolean }[] = [];
    const ids = this.#items.map(({ id }) => id);
    this.versions = new Map();
    for (const culture of CULTURES) {
      for (const item of await read('content', ids, culture)) {
        this.versions.set(`${item.id} ${culture}`, versionOf(item));
        const place = item.contentType !== 'siteRoot' && placeOf(item, culture);
        if (!place) continue;
        const key = `${item.id} ${culture}`;
        pages.set(key, urlOf(place.site, place.locale, place.path, HOSTING));
        const route = `${place.site.key} ${culture} ${item.route.path}`;
        routes.push({ key, route, isHome: item.contentType === 'homePage' });
      }
    }
    for (const url of pages.values()) for (const set of [this.urls, this.ever]) set.add(url);
    this.published = new Set(pages.values());
    // Where two pages have one route, the CMS reaches nothing below one of them. If that one is
    // the home page's, the route itself redirects.
    const twins = routes.filter((a) => routes.some((b) => a !== b && a.route === b.route));
    for (const { key, route, isHome } of routes) {
      const hides = (twin) =>
        route === twin.route ? twin.isHome && !isHome : route.startsWith(twin.route);
      if (twins.some(hides)) pages.delete(key);
    }
    for (const [key, url] of this.always) if (pages.get(key) !== url) this.always.delete(key);
    for (const { url } of await read('media', PICTURES, CULTURES[0]))
      this.urls.add(`http://localhost${url}`);
    return pages;
  }
}
