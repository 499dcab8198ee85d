import type { DemoDocument, DemoProperties } from '#demo/content/model.ts';

/** Never changed in place, so a draft and its published form can be one object. */
export interface Version {
  readonly name: string;
  readonly segment: string;
  readonly properties: Readonly<DemoProperties>;
  readonly updateDate: number;
}

export interface Page {
  readonly id: string;
  readonly contentType: string;
  readonly createDate: number;
  readonly children: Page[];
  /** Both by culture. */
  readonly drafts: Map<string, Version>;
  readonly published: Map<string, Version>;
  parent: Page | undefined;
  trashed: boolean;
  /** Behind Public Access, with all below it. */
  membersOnly?: boolean;
  /** Queries list neither it nor anything below it. */
  unindexed?: boolean;
}

/** What a request may see. */
export interface View {
  culture: string;
  preview: boolean;
}

/** Fixed, so that a restart changes no answer. */
export const SHIPPED_AT = Date.parse('2026-01-05T09:00:00Z');

export class Tree {
  readonly roots: Page[] = [];
  readonly pages = new Map<string, Page>();

  load(documents: readonly DemoDocument[]): void {
    this.roots.length = 0;
    this.pages.clear();
    for (const [index, { id, parentId, contentType, cultures }] of documents.entries()) {
      const parent = parentId === null ? undefined : this.find(parentId);
      if (parentId !== null && !parent) {
        throw new Error(`Document ${id} comes before its parent ${parentId}. List parents first.`);
      }
      if (this.find(id)) throw new Error(`Two documents have the id ${id}.`);
      const page = this.add(id, contentType, parent, SHIPPED_AT + index * 1000);
      for (const [culture, { name, properties }] of Object.entries(cultures)) {
        const segment = segmentFor(name, properties) || page.id;
        const version = { name, segment, properties, updateDate: page.createDate };
        page.drafts.set(culture, version);
        page.published.set(culture, version);
      }
    }
  }

  find(id: unknown): Page | undefined {
    return typeof id === 'string' ? this.pages.get(id.toLowerCase()) : undefined;
  }

  childrenOf(parent: Page | undefined): Page[] {
    return parent?.children ?? this.roots;
  }

  add(id: string, contentType: string, parent: Page | undefined, createDate: number): Page {
    const page: Page = {
      id: id.toLowerCase(),
      contentType,
      createDate,
      children: [],
      drafts: new Map(),
      published: new Map(),
      parent,
      trashed: false,
    };
    this.pages.set(page.id, page);
    this.childrenOf(parent).push(page);
    return page;
  }

  /** Puts the page last below a parent, among the roots, or in the recycle bin. */
  move(page: Page, to: Page | undefined | 'bin'): void {
    const siblings = this.childrenOf(page.parent);
    if (siblings.includes(page)) siblings.splice(siblings.indexOf(page), 1);
    page.parent = to === 'bin' ? undefined : to;
    if (to !== 'bin') this.childrenOf(to).push(page);
    for (const member of branchOf(page)) member.trashed = to === 'bin';
  }
}

/** The page, then its descendants. */
export function branchOf(page: Page): Page[] {
  return [page, ...page.children.flatMap(branchOf)];
}

/** The root first, the page last. */
export function lineageOf(page: Page): Page[] {
  return page.parent ? [...lineageOf(page.parent), page] : [page];
}

export function rootOf(page: Page): Page {
  return page.parent ? rootOf(page.parent) : page;
}

export function versionOf(page: Page, { culture, preview }: View): Version | undefined {
  return page.trashed ? undefined : (preview ? page.drafts : page.published).get(culture);
}

/** Umbraco's default `RequestHandler:CharCollection`, less what it only removes. */
const SPELT_OUT: Record<string, string> = {
  '+': 'plus',
  '*': 'star',
  æ: 'ae',
  ä: 'ae',
  ø: 'oe',
  ö: 'oe',
  å: 'aa',
  ü: 'ue',
  ß: 'ss',
};

/** A page's own slug comes before its name. */
export function segmentFor(name: string, { umbracoUrlName: slug }: DemoProperties): string {
  return segmentOf(typeof slug === 'string' && slug.trim() ? slug : name);
}

/** Umbraco's URL segment for a name. It drops a straight apostrophe, but parts words at a curly one. */
export function segmentOf(name: string): string {
  return name
    .toLowerCase()
    .normalize()
    .replace(/[+*æäøöåüß]/g, (character) => SPELT_OUT[character] ?? character)
    .normalize('NFD')
    .replace(/[\p{M}"'%.;/\\:#&?<>]/gu, '')
    .replace(/[^\p{L}\p{N}_]+/gu, '-')
    .replace(/^-|-$/g, '')
    .normalize();
}
