import { SITES } from '#src/sites/sites.ts';
import { demoId } from '../ids.ts';
import type { DemoDocument } from '../model.ts';
import { logos } from './brand.ts';
import { say, write } from './draft.ts';
import type { Copy, Drafts, Language, Place } from './draft.ts';
import type { Page } from './pages.ts';
import { image, type Picture } from './pictures.ts';
import { block, blocks, heading, link, links, picked, text } from './values.ts';
import type { Block, Link } from './values.ts';

export interface DemoSite {
  key: string;
  /** Follows the site's name in each page's title. */
  descriptor: Copy;
  tagline: Copy;
  picture: Picture;
  address: { streetAddress: string; postalCode: string; locality: string; phone: string };
  stars?: number;
  /** Any other properties of its root. */
  root?: Drafts;
  labels?: Record<string, Copy>;
  redirects?: readonly { from: Copy; to: string; status: '301' | '302' }[];
  pages: readonly Page[];
}

interface DocumentDraft {
  /** What `demoId` takes. */
  key: string;
  parent: string | null;
  contentType: string;
  name: Copy;
  properties: Drafts;
  only?: Language | undefined;
}

const CULTURES = [
  ['pt', 'pt-PT'],
  ['en', 'en-GB'],
] as const;

export function writeDocument(draft: DocumentDraft, media: Place['media']): DemoDocument {
  const { key, parent, contentType, name, properties, only } = draft;
  const cultures: DemoDocument['cultures'] = {};
  for (const [language, culture] of CULTURES) {
    if (only && only !== language) continue;
    const place = { site: key.replace(/\/.*/, ''), language, path: `${key}/${language}`, media };
    cultures[culture] = { name: say(name, place), properties: write(properties, place) };
  }
  return { id: demoId(key), parentId: parent && demoId(parent), contentType, cultures };
}

/** The root, then its pages, parents first. */
export function siteDrafts(site: DemoSite): DocumentDraft[] {
  const name = SITES.find(({ key }) => key === site.key)?.name;
  if (!name) throw new Error(`The demo has content for "${site.key}", which is not a site.`);
  const siteTitle = (place: Place): string => `${name}, ${say(site.descriptor, place)}`;

  const pageDrafts = (page: Page, parent: string): DocumentDraft[] => {
    const key = `${site.key}/${page.key}`;
    const properties: Drafts = {
      summary: text(page.summary),
      ...image(page.picture),
      modules: blocks(page.modules),
      metaTitle: (place) =>
        page.key === 'home' ? siteTitle(place) : `${say(page.name, place)} | ${siteTitle(place)}`,
      metaDescription: (place) => `${say(page.summary, place)} ${siteTitle(place)}.`,
      noindex: false,
      ...(page.only && { oneLanguage: true }),
      ...page.properties,
    };
    return [
      { key, parent, contentType: page.contentType, name: page.name, properties, only: page.only },
      ...(page.children ?? []).flatMap((child) => pageDrafts(child, key)),
    ];
  };

  const properties = { ...rootProperties(site), metaTitle: siteTitle };
  return [
    { key: site.key, parent: null, contentType: 'siteRoot', name, properties },
    ...site.pages.flatMap((page) => pageDrafts(page, site.key)),
  ];
}

function rootProperties(site: DemoSite): Drafts {
  const hidden = site.pages
    .flatMap((page) => [page, ...(page.children ?? [])])
    .flatMap((page) => (page.hidden ? page.key : []));
  const labels = Object.entries(site.labels ?? {}).map(([labelKey, copy]) =>
    block('labelOverride', { labelKey, text: text(copy) }),
  );
  const redirects = site.redirects?.map(({ from, to, status }) =>
    block('redirectRule', { fromPath: text(from), destination: link({ to }), statusCode: status }),
  );
  return {
    header: blocks([block('header', { hiddenPages: hidden.length ? picked(hidden) : undefined })]),
    footer: blocks([footer(site)]),
    ...logos(site.key),
    ...site.root,
    ...site.address,
    email: `${site.key}@example.com`,
    starRating: site.stars,
    bookDirect: text([
      'Reserve aqui: o melhor preço e cancelamento gratuito.',
      'Book here for our best price and free cancellation.',
    ]),
    notFoundLinks: links(linksTo(site, (page) => page.contentType !== 'contentPage')),
    ...image(site.picture),
    metaDescription: text(site.tagline),
    labels: blocks(labels),
    redirects: blocks(redirects),
  };
}

function linksTo(site: DemoSite, wanted: (page: Page) => boolean): Link[] {
  return site.pages.filter((page) => !page.hidden && wanted(page)).map(({ key }) => ({ to: key }));
}

function footer(site: DemoSite): Block {
  const column = (title: Copy, list: readonly Link[]): Block[] =>
    list.length ? [block('footerColumn', { title: heading(title, 'h2'), links: links(list) })] : [];
  const stay = linksTo(site, (page) => !['homePage', 'contentPage'].includes(page.contentType));
  const discover = linksTo(site, (page) => page.contentType === 'contentPage');
  const group: Link[] = [
    { to: 'savoy-signature/home', text: ['O grupo', 'The group'] },
    { to: 'savoy-signature/hotels', text: ['Os sete hotéis', 'All seven hotels'] },
  ];
  return block('footer', {
    tagline: text(site.tagline),
    linkColumns: blocks([
      ...column(['Estadia', 'Stay'], stay),
      ...column(['Descobrir', 'Discover'], discover),
      ...column('Savoy Signature', site.key === 'savoy-signature' ? [] : group),
    ]),
    smallPrint: text([
      'Site de demonstração. Os textos, as imagens e os contactos são fictícios.',
      'This site is a demo. Its text, pictures and contact details are invented.',
    ]),
  });
}
