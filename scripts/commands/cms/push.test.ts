// The planner alone. tests/contract/push.test.ts sends its plans to a real Umbraco.
import { describe, expect, test } from 'vitest';
import { blocks, choice, integer, required, text } from '#src/cms/fields/index.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { describePlan, hasDrift } from './plan.ts';
import { applyPlan, planPush } from './push.ts';

const STOCK_EVENTS = [
  'ContentPublish',
  'ContentUnpublish',
  'ContentDelete',
  'MediaSave',
  'MediaDelete',
];
const NEW = {
  cultures: ['pt-PT'],
  folders: [],
  dataTypes: [],
  types: [],
  webhooks: [],
  events: STOCK_EVENTS.map((event) => `Umbraco.${event}`),
};

/** What Umbraco would list after these changes. */
function after({ changes }, installed = NEW) {
  const next = structuredClone(installed);
  const lists = {
    'data-type': next.dataTypes,
    'document-type': next.types,
    webhook: next.webhooks,
  };
  for (const { method, path, body: sent } of changes) {
    const body = JSON.parse(JSON.stringify(sent));
    const [, kind, id] = path.split('/');
    if (kind === 'webhook') body.events = body.events.map((alias) => ({ alias }));
    if (kind === 'language') next.cultures.push(body.isoCode);
    else if (id === 'folder') next.folders.push(body.id);
    else if (method === 'POST') lists[kind].push({ id: kind, ...body });
    else lists[kind][lists[kind].findIndex((each) => each.id === id)] = body;
  }
  return next;
}

const modelOf = (fields, ...inner) => ({
  documents: [],
  modules: [],
  elements: [...inner, { alias: 'offer', name: 'Offer', fields }],
});
const pushed = (model) => after(planPush(model, NEW));
const summaries = ({ changes }) => changes.map(({ summary }) => summary);

describe('the project’s declarations', async () => {
  const model = await loadContentModel();
  const webhook = { site: 'https://www.example.com', token: 'token' };
  const first = planPush(model, NEW, webhook);
  const installed = after(first);
  const type = (alias) => installed.types.find((each) => each.alias === alias);

  test('become types with tabs, cultures, allowed blocks and allowed children', () => {
    expect(installed.cultures).toEqual(['pt-PT', 'en-GB']);
    expect(installed.types).toHaveLength(model.documents.length + model.elements.length);
    const rooms = type('roomsListPage');
    expect(rooms.containers.map(({ name }) => name).sort()).toEqual([
      'Content',
      'Images',
      'Settings',
    ]);
    expect([rooms, ...rooms.properties].every((each) => each.variesByCulture)).toBe(true);
    expect(rooms.allowedDocumentTypes).toMatchObject([
      { documentType: { id: type('roomDetailPage').id } },
    ]);
    expect([type('siteRoot').allowedAsRoot, rooms.allowedAsRoot]).toEqual([true, false]);
    const { dataType } = rooms.properties.find(({ alias }) => alias === 'modules');
    const { values } = installed.dataTypes.find(({ id }) => id === dataType.id);
    const allowed = values.find(({ alias }) => alias === 'blocks').value;
    expect(allowed).toContainEqual({ contentElementTypeKey: type('cardGrid').id });
    expect(allowed).not.toContainEqual({ contentElementTypeKey: type('header').id });
  });

  test('change nothing the second time', () => {
    expect(hasDrift(first)).toBe(true);
    const second = planPush(model, installed, webhook);
    expect(hasDrift(second)).toBe(false);
    expect(describePlan(second)).toMatch(/^Nothing to change\./);
  });

  test('are finished by a second push, wherever the first one stopped', () => {
    for (let made = 0; made < first.changes.length; made += 7) {
      const partial = after({ changes: first.changes.slice(0, made) });
      const finished = after(planPush(model, partial, webhook), partial);
      expect(hasDrift(planPush(model, finished, webhook)), `after ${made}`).toBe(false);
    }
  });
});

test('a new field, option or limit is one change each', () => {
  const before = modelOf({ size: choice(['s']), nights: integer({ min: 1, max: 7 }) });
  const fields = {
    size: choice(['s', 'm']),
    nights: integer({ min: 1, max: 9 }),
    note: required(text()),
  };
  expect(describePlan({ ...planPush(modelOf(fields), pushed(before)), notes: [] })).toBe(
    [
      'Plan, 4 changes:',
      '  + update data type "Savoy Edge: offer.size": allow m',
      '  + update data type "Savoy Edge: offer.nights": set max',
      '  + create data type "Savoy Edge: text"',
      '  + update element type offer: add note',
    ].join('\n'),
  );
});

test('a description is shown as it was written, not read as markup', () => {
  const { types } = pushed(modelOf({ note: text({ description: 'Use <em>, not *stars*.' }) }));
  expect(types[0].properties[0].description).toBe(String.raw`Use \<em>, not \*stars\*.`);
});

test.each([
  [['umbracoFile'], ['update media type Image: add altText, altTextEn']],
  [['umbracoFile', 'Alt'], ['update media type Image: add altTextEn']],
  [['altText', 'altTextEn'], []],
])('pictures with %j get the alt texts that they lack', (aliases, expected) => {
  const model = modelOf({});
  const type = { id: 'image', alias: 'Image', properties: [], compositions: [] };
  const installed = { ...pushed(model), mediaTypes: [{ type, aliases }] };
  expect(summaries(planPush(model, installed))).toEqual(expected);
});

const tile = { alias: 'tile', name: 'Tile', fields: {} };
const slide = { alias: 'slide', name: 'Slide', fields: {} };

test.each([
  ['removed', { note: text() }, {}, 'offer.note is in Umbraco, but is not declared'],
  ['retyped', { note: text() }, { note: integer({ min: 0, max: 1 }) }, 'is Umbraco.TextBox, but'],
  ['respelt', { note: text() }, { NOTE: text() }, 'is spelt note in Umbraco'],
  ['narrowed', { size: choice(['s', 'm']) }, { size: choice(['s']) }, 'allows m, which is not'],
  ['given other blocks', { row: blocks(tile) }, { row: blocks(slide) }, 'holds tile, but'],
])('a field that is %s is drift, and its property survives other changes', (_, was, is, report) => {
  const installed = pushed(modelOf(was, tile, slide));
  const plan = planPush(modelOf(is, tile, slide), installed);
  expect(plan).toMatchObject({ changes: [], kept: [expect.stringContaining(report)] });
  expect(hasDrift(plan)).toBe(true);

  const grown = modelOf({ ...is, extra: text({ multiline: true }) }, tile, slide);
  const next = after(planPush(grown, installed), installed);
  const [kept] = installed.types.at(-1).properties;
  expect(next.types.at(-1).properties).toEqual([kept, expect.objectContaining({ alias: 'extra' })]);
  expect(next.dataTypes).toEqual(expect.arrayContaining(installed.dataTypes));
});

describe('the webhook', () => {
  const model = modelOf({});
  const site = 'https://www.example.com/savoypalacehotel/pt';

  test('of an Umbraco without the composer needs a token, which no plan shows', () => {
    expect(describePlan(planPush(model, NEW, { site }))).toContain('until WEBHOOK_TOKEN is set');
    const plan = planPush(model, NEW, { site, token: 'hush' });
    expect(describePlan(plan)).not.toMatch(/hush|until WEBHOOK_TOKEN/);
    expect(after(plan).webhooks).toMatchObject([
      {
        url: 'https://www.example.com/api/webhooks/umbraco',
        headers: { Authorization: 'Bearer hush' },
      },
    ]);
  });

  test('is enabled and widened in place, and another host gets its own', () => {
    const installed = after(planPush(model, NEW, { site }));
    installed.webhooks[0].enabled = false;
    installed.events.push('Umbraco.ContentMoved');
    expect(summaries(planPush(model, installed, { site }))).toEqual([
      'update webhook https://www.example.com/api/webhooks/umbraco: enable it; send Umbraco.ContentMoved',
    ]);
    expect(summaries(planPush(model, installed, { site: 'https://qa.example.com' }))).toEqual([
      'create webhook https://qa.example.com/api/webhooks/umbraco',
    ]);
  });
});

test('a refused change stops the push, and says how far it got', async () => {
  const sent = [];
  const write = async ({ path }) => {
    if (sent.push(path) === 2) throw new Error('No.');
  };
  await expect(applyPlan({ write }, planPush(modelOf({}), NEW))).rejects.toThrow(
    'Could not create folder "Savoy Edge". No.\n1 of 4 changes are made.',
  );
  expect(sent).toHaveLength(2);
});
