// Two small hotels on two hosts, with every way in which one item can show in another's page.
import { demoId } from '#demo/content/ids.ts';
import type { DemoContent, DemoDocument, DemoMedia } from '#demo/content/model.ts';

export const CULTURES = ['pt-PT', 'en-GB'] as const;
export const PALACE = 'savoy-palace';
export const NEXT = 'hotel-next';
export const PICTURES = ['picked', 'inline'].map((name) => demoId(`media/${name}`));

export const blocks = (...list: [string, object][]) => ({
  items: list.map(([contentType, properties], index) => ({
    content: { id: demoId(`${contentType}/${index}`), contentType, properties },
  })),
});

export const linkTo = (destinationId: string) => ({ linkType: 'Content', destinationId });

/** A card of one page, and text with a link to another and a picture that has no id. */
export function modulesShowing(card: string, link: string, words = 'Welcome') {
  const udi = `umb://media/${PICTURES[1]!.replaceAll('-', '')}`;
  const markup = `<p>${words} <a href="/{localLink:${link}}" type="document">here</a></p><p><img data-udi="${udi}" alt="A pool"></p>`;
  return blocks(
    ['featuredCards', { pages: [{ id: card }] }],
    ['richText', { body: { markup, blocks: [] } }],
  );
}

function documentOf(
  key: string,
  parent: string | null,
  contentType: string,
  names: string[],
  properties: Record<string, unknown> = {},
): DemoDocument {
  const versions = names.map((name, index) => [
    CULTURES[index],
    { name, properties: parent ? { summary: `About ${name}`, ...properties } : properties },
  ]);
  const cultures = Object.fromEntries(versions);
  return { id: demoId(key), parentId: parent && demoId(parent), contentType, cultures };
}

export function smallContent(): DemoContent {
  const picture = { imageDesktop: [{ id: PICTURES[0] }] };
  const documents = [
    documentOf(PALACE, null, 'siteRoot', ['Savoy Palace', 'Savoy Palace']),
    documentOf('palace/home', PALACE, 'homePage', ['Entrada', 'Home'], {
      modules: modulesShowing(demoId('next/loft'), demoId('palace/massage')),
    }),
    documentOf('palace/rooms', PALACE, 'roomsListPage', ['Quartos', 'Rooms']),
    documentOf('palace/ocean', 'palace/rooms', 'roomDetailPage', ['Oceano', 'Ocean'], picture),
    documentOf('palace/garden', 'palace/rooms', 'roomDetailPage', ['Jardim', 'Garden']),
    documentOf('palace/spa', PALACE, 'contentPage', ['Termas', 'Spa']),
    documentOf('palace/care', 'palace/spa', 'contentPage', ['Cuidados', 'Care'], {
      modules: blocks(['listing', { kind: 'rooms', count: 1 }]),
    }),
    documentOf('palace/massage', 'palace/care', 'contentPage', ['Massagem']),
    documentOf(NEXT, null, 'siteRoot', ['Hotel Next', 'Hotel Next']),
    documentOf('next/home', NEXT, 'homePage', ['Entrada', 'Home'], {
      modules: modulesShowing(demoId('palace/ocean'), demoId('palace/care')),
    }),
    documentOf('next/rooms', NEXT, 'roomsListPage', ['Quartos', 'Rooms'], {
      modules: blocks(
        ['listing', { kind: 'rooms', count: 2, allHotels: true }],
        ['listing', { kind: 'news', count: 1, allHotels: true }],
      ),
    }),
    documentOf('next/loft', 'next/rooms', 'roomDetailPage', ['Sótão', 'Loft']),
    documentOf('palace/news', PALACE, 'newsListPage', ['Novas']),
    documentOf('palace/wine', 'palace/news', 'newsDetailPage', ['Vinho'], { date: '2026-01-10' }),
    documentOf('palace/fire', 'palace/news', 'newsDetailPage', ['Fogo'], { date: '2026-01-20' }),
    documentOf('shared', null, 'sharedRoot', ['Shared', 'Shared'], {
      legalLinks: [linkTo(demoId('palace/spa'))],
    }),
  ];
  const media = PICTURES.map((id, seed): DemoMedia => ({
    id,
    name: `Picture ${seed}`,
    fileName: `picture-${seed}.jpg`,
    drawing: { scene: 'sea', site: PALACE, seed, crop: 'desktop' },
    focalPoint: null,
  }));
  return { documents, media };
}
