// What each property editor in use answers, full and empty.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadContentModel } from '#scripts/content-model.ts';
import { expandFor } from '#src/cms/content-types.ts';
import { propertiesOf, type Editor } from '#src/cms/fields/field.ts';
import { block, PT, ScratchSite } from './scratch-site.ts';

const site = new ScratchSite();
const model = await loadContentModel();
let target: string;
let picture: string;

beforeAll(async () => {
  target = await site.addPage('Target', { properties: { summary: 'Picked' } });
  picture = await site.savePicture(30);
});
afterAll(() => site.editor.deleteMedia({ id: picture }));

const route = () => ({ path: '/target/', startItem: { id: site.root } });
const file = expect.stringMatching(/^\/media\/\w+\/scratch\.jpg$/);
const pageWith = (properties: Record<string, unknown>) =>
  site.addPage('Sample', { properties, cultures: [PT] });

type Sample = () => { type: string; alias: string; stored: unknown; answered?: unknown };

const SAMPLES: Record<Editor['kind'], Sample> = {
  text: () => ({ type: 'contentPage', alias: 'metaTitle', stored: 'Sol & <mar> “é” +1' }),
  textarea: () => ({ type: 'contentPage', alias: 'summary', stored: 'One\nTwo' }),
  toggle: () => ({ type: 'contentPage', alias: 'noindex', stored: true }),
  number: () => ({ type: 'roomDetailPage', alias: 'area', stored: 42 }),
  date: () => ({
    type: 'offerDetailPage',
    alias: 'bookFrom',
    stored: '2026-03-29',
    answered: expect.stringMatching(/^2026-03-29($|T00:00:00Z?$)/),
  }),
  decimal: () => ({ type: 'offerDetailPage', alias: 'priceFrom', stored: 1249.95 }),
  file: () => ({
    type: 'diningDetailPage',
    alias: 'menuPdf',
    stored: [{ id: picture }],
    answered: [
      {
        id: picture,
        name: expect.stringMatching(/^Scratch/),
        url: file,
        bytes: expect.any(Number),
      },
    ],
  }),
  choice: () => ({ type: 'roomDetailPage', alias: 'roomCategory', stored: 'suite' }),
  image: () => ({
    type: 'contentPage',
    alias: 'imageDesktop',
    stored: [{ id: picture }],
    answered: [{ id: picture, url: file, width: 30, height: 20, focalPoint: null, crops: [] }],
  }),
  links: () => ({
    type: 'siteRoot',
    alias: 'notFoundLinks',
    stored: [
      { linkType: 'Content', destinationId: target, queryString: '#top' },
      { linkType: 'Media', destinationId: picture, title: 'Map', queryString: '?v=1' },
      { linkType: 'External', url: 'https://example.com/', queryString: '?a=1', target: '_blank' },
    ],
    answered: [
      { linkType: 'Content', url: null, title: 'Target', queryString: '#top', route: route() },
      { linkType: 'Media', url: expect.stringMatching(/scratch\.jpg\?v=1$/), title: 'Map' },
      { linkType: 'External', url: 'https://example.com/?a=1', title: null, target: '_blank' },
    ],
  }),
  pages: () => ({
    type: 'siteRoot',
    alias: 'header',
    stored: { items: [block('header', { hiddenPages: [{ id: target }] })] },
    answered: {
      items: [{ content: { properties: { hiddenPages: [{ name: 'Target', route: route() }] } } }],
    },
  }),
  blocks: () => {
    const title = { items: [block('htmlHeading', { text: '<em>Hi</em>', html: 'h2' })] };
    const stored = { items: [block('promotion', { title })] };
    const answered = { items: [{ content: { ...stored.items[0].content, name: 'n/a' } }] };
    return { type: 'sharedRoot', alias: 'promotions', stored, answered };
  },
  richText: () => {
    const quote = block('pullQuote', { quote: 'Lovely' });
    const embedded = `<umb-rte-block data-content-id="${quote.content.id}"></umb-rte-block>`;
    const udi = `umb://media/${picture.replaceAll('-', '')}`;
    const markup = `<p><a href="/{localLink:${target}}#x" type="document">Go</a><img data-udi="${udi}" alt="Sea"></p>`;
    const answered = new RegExp(
      `^<p><a href="/target/#x" data-destination-id="${target}" data-destination-type="contentPage" ` +
        `data-start-item-path="scratch-\\w+" data-start-item-id="${site.root}" data-link-type="Content">` +
        `Go</a><img alt="Sea" src="/media/\\w+/scratch\\.jpg"></p>${embedded}$`,
    );
    return {
      type: 'roomDetailPage',
      alias: 'description',
      stored: { markup: markup + embedded, blocks: [quote] },
      answered: { markup: expect.stringMatching(answered), blocks: [{ ...quote, settings: null }] },
    };
  },
};

const kindsInUse = new Set(
  [...model.documents, ...model.elements].flatMap(({ fields }) =>
    propertiesOf(fields).map(({ editor }) => editor.kind),
  ),
);

const lists = new Map<string, string>();
async function publishSample(contentType: string, properties: Record<string, unknown>) {
  if (contentType === 'contentPage') return pageWith(properties);
  if (contentType.endsWith('Root')) return site.addRoot({ contentType, properties });
  const { alias } = model.documents.find(({ children }) => children.includes(contentType))!;
  const parentId = lists.get(alias) ?? (await site.addPage(alias, { contentType: alias }));
  lists.set(alias, parentId);
  return site.addPage('Sample', { parentId, contentType, properties, cultures: [PT] });
}

test.each([...kindsInUse])('the %s editor answers what was published, or null', async (kind) => {
  expect(SAMPLES, 'A new kind of editor needs a sample here.').toHaveProperty(kind);
  const { type, alias, stored, answered = stored } = SAMPLES[kind]();
  const id = await publishSample(type, { [alias]: stored });
  expect(await site.json(`/content/item/${id}`)).toMatchObject({
    properties: { [alias]: answered },
  });
  const blank = await publishSample(type, {});
  expect((await site.json(`/content/item/${blank}`)).properties[alias]).toBeNull();
});

test('a picked page has properties only when the client’s expand asks for them', async () => {
  const id = await pageWith({
    modules: { items: [block('featuredCards', { pages: [{ id: target }] })] },
  });
  const picked = async (query: string) => {
    const { properties } = await site.json(`/content/item/${id}${query}`);
    return properties.modules.items[0].content.properties.pages[0].properties;
  };
  expect(await picked('')).toEqual({});
  const expand = expandFor(model.documents, model.modules);
  expect(await picked(`?expand=${expand}`)).toMatchObject({ summary: 'Picked' });
});

test('pickers drop an unpublished page, and rich text keeps its link’s words', async () => {
  const gone = await site.addPage('Gone');
  const markup = `<p><a href="/{localLink:${gone}}" type="document">Gone</a></p>`;
  const modules = [
    block('featuredCards', { pages: [{ id: gone }, { id: target }] }),
    block('richText', { body: { markup, blocks: [] } }),
  ];
  const id = await pageWith({ modules: { items: modules } });
  const link = { linkType: 'Content', destinationId: gone };
  await site.editor.publish({ id: site.root, culture: PT, properties: { notFoundLinks: [link] } });
  await site.editor.unpublish({ id: gone });
  const [cards, prose] = (await site.json(`/content/item/${id}`)).properties.modules.items;
  expect(cards.content.properties.pages).toMatchObject([{ id: target }]);
  expect(prose.content.properties.body.markup).toBe('<p><a>Gone</a></p>');
  expect((await site.item(site.root))?.properties.notFoundLinks).toEqual([]);
});
