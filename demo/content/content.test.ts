import { describe, expect, test } from 'vitest';
import { allowedBlocks, loadContentModel } from '#scripts/content-model.ts';
import { propertiesOf, type ContentType } from '#src/cms/fields/field.ts';
import { SHARED_ROOT, SITES } from '#src/sites/sites.ts';
import { segmentOf } from '../cms/store/tree.ts';
import { demoContent, demoId, WHOLE_SITES } from './index.ts';
import type { DemoDocument, DemoProperties } from './model.ts';

interface Element {
  id: string;
  contentType: string;
  properties: DemoProperties;
}

const model = await loadContentModel();
const { documents, media, files } = demoContent();
const byId = new Map(documents.map((document) => [document.id, document]));

function rootOf(document: DemoDocument): string {
  const parent = byId.get(document.parentId ?? '');
  return parent ? rootOf(parent) : document.id;
}

function elementsIn(value: unknown): Element[] {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.values(value).flatMap(elementsIn);
  // Only a block has a `content` key.
  return 'content' in value ? [value.content as Element, ...inner] : inner;
}

const versions = documents.flatMap((document) =>
  Object.entries(document.cultures).map(([culture, version]) => ({
    ...document,
    ...version,
    culture,
    root: rootOf(document),
    elements: elementsIn(version.properties),
    where: `${version.name} (${culture}) in ${SITES.find(({ root }) => root === rootOf(document))?.key}`,
  })),
);
const pages = versions.filter(({ parentId }) => parentId);
const allElements = versions.flatMap(({ elements }) => elements);

const ofType = <T extends Element>(list: T[], type: string) =>
  list.filter(({ contentType }) => contentType === type);
const repeated = (list: unknown[]) => list.filter((entry, index) => list.indexOf(entry) !== index);
const found = (value: unknown, pattern: RegExp) =>
  [...JSON.stringify(value ?? null).matchAll(pattern)].map((match) => match[1] ?? '');
const pageIds = (value: unknown) =>
  found(value, /(?:"destinationId":"|localLink:|\{"id":"(?=.{36}"\}))([\da-f-]{36})/g).filter(
    (id) => ![...media, ...files].some((file) => file.id === id),
  );

function problemsOf(item: Element, allowed: readonly ContentType[]): string[] {
  const type = allowed.find(({ alias }) => alias === item.contentType);
  if (!type) return [`${item.contentType} is not allowed here`];
  const declared = propertiesOf(type.fields);
  const problems = Object.keys(item.properties)
    .filter((key) => !declared.some(({ alias }) => alias === key))
    .map((key) => `${key} is unknown`);
  for (const { alias, editor, required } of declared) {
    const value = item.properties[alias];
    if (!value) {
      if (required) problems.push(`${alias} is required`);
    } else if (editor.kind === 'choice') {
      if (!editor.options.some((option) => option === value))
        problems.push(`${alias} is no option`);
    } else if ('blocks' in editor) {
      // The two shapes that hold blocks: a block list and rich text.
      const { items, blocks } = value as Record<string, { content: Element }[] | undefined>;
      const types = allowedBlocks(editor, model.modules);
      problems.push(
        ...(items ?? blocks ?? []).flatMap(({ content }) => problemsOf(content, types)),
      );
    }
  }
  return problems.map((problem) => `${type.alias}: ${problem}`);
}

test('each call gives the same content, and shares nothing with the last', () => {
  const spoil = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    Object.values(value).forEach(spoil);
    Object.assign(value, { spoilt: true });
  };
  const before = JSON.stringify({ documents, media, files });
  spoil(demoContent());
  expect(JSON.stringify(demoContent())).toBe(before);
  expect(JSON.stringify(demoContent())).not.toContain('spoilt');
  expect(byId.get(demoId('savoy-palace/rooms'))?.cultures['pt-PT']?.name).toBe('Quartos');
});

test('every id is a GUID of its own', () => {
  const ids = [...documents, ...media, ...files, ...allElements].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(ids.filter((id) => !/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id))).toEqual([]);
});

test('every link, picked page and picture exists in the language that refers to it', () => {
  const pictures = media.map(({ id }) => id.replaceAll('-', ''));
  for (const { properties, culture, where } of versions) {
    expect
      .soft(
        pageIds(properties).filter((id) => !byId.get(id)?.cultures[culture]),
        where,
      )
      .toEqual([]);
    expect(pictures).toEqual(expect.arrayContaining(found(properties, /umb:\/\/media\/(\w+)/g)));
  }
});

test('every item, block and property is one that the content model allows there', () => {
  for (const version of versions) {
    const parent = model.documents.find(
      ({ alias }) => alias === byId.get(version.parentId ?? '')?.contentType,
    );
    const allowed = model.documents.filter((type) =>
      parent ? parent.children.includes(type.alias) : type.allowedAtRoot,
    );
    expect.soft(problemsOf(version, allowed), version.where).toEqual([]);
  }
});

test('siblings have different slugs, and none takes the search page’s', () => {
  expect(
    repeated(versions.map((item) => `${item.parentId} ${item.culture} ${segmentOf(item.name)}`)),
  ).toEqual([]);
  expect(pages.filter(({ name }) => /^(search|pesquisa)$/i.test(name))).toEqual([]);
});

test('a page has one h1 among its modules, unless its template draws the hero', () => {
  for (const { contentType, elements, where } of pages) {
    const h1s = elements.filter(({ properties }) => properties.html === 'h1');
    expect(h1s, where).toHaveLength(['homePage', 'contentPage'].includes(contentType) ? 1 : 0);
  }
});

test('every page has a summary, a described picture, and its own title and description', () => {
  for (const alias of [
    'summary',
    'imageDesktop',
    'imageMobile',
    'altText',
    'metaTitle',
    'metaDescription',
  ]) {
    expect(
      pages.filter(({ properties }) => !properties[alias]),
      alias,
    ).toEqual([]);
  }
  expect(repeated(pages.map(({ properties }) => properties.metaTitle))).toEqual([]);
  expect(repeated(pages.map(({ properties }) => properties.metaDescription))).toEqual([]);
});

test('no page’s modules show a picture twice', () => {
  for (const { properties, contentType, culture, elements, where } of pages) {
    const featured = ofType(elements, 'featuredCards')
      .flatMap((module) => pageIds(module))
      .map((id) => byId.get(id)?.cultures[culture]?.properties.imageDesktop);
    const hero = ['homePage', 'contentPage'].includes(contentType) ? [] : [properties.imageDesktop];
    const shown = [
      ...hero,
      ...featured,
      ...elements.map((element) => element.properties.imageDesktop),
    ];
    expect.soft(repeated(found(shown, /"id":"(.{36})"/g)), where).toEqual([]);
  }
});

describe.each(WHOLE_SITES)('$key', ({ key, root }) => {
  test.each(['pt-PT', 'en-GB'])('is a whole site in %s', (culture) => {
    const own = pages.filter((page) => page.root === root && page.culture === culture);
    const rootVersion = byId.get(root)?.cultures[culture];
    const hidden = pageIds(rootVersion?.properties.header);
    const menu = own.filter(
      (page) =>
        page.parentId === root && page.contentType !== 'homePage' && !hidden.includes(page.id),
    );
    const modules = own.flatMap(({ elements }) => elements.map(({ contentType }) => contentType));
    const destinations = own.flatMap(({ properties }) => pageIds(properties));

    expect(segmentOf(rootVersion?.name ?? '')).toBe(key);
    expect(own.length).toBeGreaterThanOrEqual(10);
    expect(menu.length).toBeLessThanOrEqual(8);
    expect(new Set(own.map(({ contentType }) => contentType)).size).toBeGreaterThanOrEqual(7);
    // Not every module: a new one needs no demo content.
    expect(new Set(modules).size).toBeGreaterThanOrEqual(11);
    expect(pages.some((page) => page.root !== root && destinations.includes(page.id))).toBe(true);
  });
});

test('the special cases are all there to be shown', () => {
  const valuesOf = (type: string, alias: string) =>
    ofType(allElements, type).map(({ properties }) => properties[alias]);
  const oneLanguage = documents.filter(({ cultures }) => Object.keys(cultures).length === 1);
  const noindex = pages.filter(({ properties }) => properties.noindex);

  expect(oneLanguage.map(({ id }) => id)).toEqual([demoId('savoy-palace/from-the-uk')]);
  expect(new Set(noindex.map(({ id }) => id))).toEqual(
    new Set([demoId('savoy-palace/subscribers')]),
  );
  expect(
    documents.filter(({ parentId }) => parentId === demoId('savoy-palace/rooms')),
  ).toHaveLength(15);
  expect(new Set(valuesOf('formField', 'fieldType')).size).toBe(8);
  expect(new Set(valuesOf('bookingBar', 'variant')).size).toBe(3);
  expect(new Set(valuesOf('cardGrid', 'columns'))).toEqual(new Set(['2', '3', '4']));
  expect(new Set(valuesOf('redirectRule', 'statusCode'))).toEqual(new Set(['301', '302']));
  expect(valuesOf('labelOverride', 'labelKey')).toEqual(['header.book', 'header.book']);
  expect(byId.get(SHARED_ROOT)?.contentType).toBe('sharedRoot');
  expect(media.length).toBeLessThan(200);
});
