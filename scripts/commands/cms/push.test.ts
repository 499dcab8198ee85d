// The planner alone. tests/contract/push.test.ts sends its plans to a real Umbraco.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { blocks, choice, integer, required, text } from '#src/cms/fields/index.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { describePlan, hasDrift } from './plan.ts';
import { applyPlan, planPush } from './push.ts';
import { loadThumbnails } from './thumbnails.ts';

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
const settingsOf = ({ dataTypes }, name) =>
  Object.fromEntries(
    dataTypes
      .find((each) => each.name === `Savoy Edge: ${name}`)
      .values.map(({ alias, value }) => [alias, value]),
  );
const typeOf = ({ types }, alias) => types.find((each) => each.alias === alias);
const propertyOf = (installed, type, alias) =>
  typeOf(installed, type).properties.find((each) => each.alias === alias);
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
    expect(rooms.variesByCulture).toBe(true);
    expect(rooms.allowedDocumentTypes).toMatchObject([
      { documentType: { id: type('roomDetailPage').id } },
    ]);
    expect([type('siteRoot').allowedAsRoot, rooms.allowedAsRoot]).toEqual([true, false]);
    const { dataType } = rooms.properties.find(({ alias }) => alias === 'modules');
    const { values } = installed.dataTypes.find(({ id }) => id === dataType.id);
    const allowed = values
      .find(({ alias }) => alias === 'blocks')
      .value.map((block) => block.contentElementTypeKey);
    expect(allowed).toContain(type('cardGrid').id);
    expect(allowed).not.toContain(type('header').id);
  });

  test('each have an icon and a sentence, and no two modules or page types share an icon', () => {
    const bare = [...model.documents, ...model.elements].filter(
      ({ icon, description }) => !icon || !/^[A-Z].*\.$/.test(description ?? ''),
    );
    expect(bare.map(({ alias }) => alias)).toEqual([]);
    for (const types of [model.modules, model.documents]) {
      // What `savoy-edge new` writes may repeat.
      const icons = types
        .map(({ icon }) => icon)
        .filter((icon) => !/^icon-(brick|article)$/.test(icon));
      expect(icons.filter((icon, index) => icons.indexOf(icon) < index)).toEqual([]);
    }
  });

  test('have no property with the alias of its own type, which Umbraco refuses', () => {
    const clashing = installed.types.filter(({ alias, properties }) =>
      properties.some((property) => property.alias.toLowerCase() === alias.toLowerCase()),
    );
    expect(clashing.map(({ alias }) => alias)).toEqual([]);
  });

  test('share facts and pictures between languages, and never words', () => {
    const varies = (owner, ...aliases) =>
      aliases.map((alias) => propertyOf(installed, owner, alias).variesByCulture);
    expect(propertyOf(installed, 'siteRoot', 'phone').description).toContain('every language');
    expect(varies('siteRoot', 'phone', 'starRating', 'header')).toEqual([false, false, true]);
    expect(varies('roomDetailPage', 'imageDesktop', 'roomCategory', 'altText', 'modules')).toEqual([
      false,
      false,
      true,
      true,
    ]);
  });

  test('share nothing where a page without the default language could not edit it', () => {
    const strict = { ...NEW, editsShared: false };
    const plan = planPush(model, strict);
    expect(propertyOf(after(plan, strict), 'siteRoot', 'phone').variesByCulture).toBe(true);
    expect(describePlan(plan)).toContain('AllowEditInvariantFromNonDefault');
  });

  test('give headings the package’s editor only while Umbraco has the package', () => {
    const editor = ({ dataTypes }) =>
      dataTypes.find(({ name }) => name === 'Savoy Edge: heading text').editorUiAlias;
    const again = (state) => after(planPush(model, state), state);
    const added = again({ ...installed, hasPackage: true });
    const removed = again({ ...added, hasPackage: false });
    expect([installed, added, removed].map(editor)).toEqual([
      'Umb.PropertyEditorUi.TextBox',
      'SavoyEdge.PropertyEditorUi.Heading',
      'Umb.PropertyEditorUi.TextBox',
    ]);
  });

  describe('on an Umbraco that 0.1.0 pushed', async () => {
    const recording = new URL('../../../tests/released/0.1.0/umbraco.json.gz', import.meta.url);
    const released = after({ changes: JSON.parse(gunzipSync(readFileSync(recording))).push });
    const options = { thumbnails: await loadThumbnails() };
    const plan = planPush(model, released, undefined, options);
    const upgraded = after(plan, released);
    const fresh = after(planPush(model, NEW, undefined, options));

    test('give the same forms as on a new one, and then change nothing', () => {
      expect(describePlan(plan)).not.toMatch(/by hand|content could be lost/);
      const forms = (state) =>
        fresh.types.map(({ alias }) => {
          const { icon, description, properties } = typeOf(state, alias);
          const fields = properties
            .toSorted((a, b) => a.sortOrder - b.sortOrder)
            .map((each) => [each.name, each.description, each.dataType, each.validation]);
          return { alias, icon, description, fields };
        });
      const shared = planPush(model, upgraded, undefined, { share: true });
      expect(forms(after(shared, upgraded))).toEqual(forms(fresh));
      expect(settingsOf(upgraded, 'richText')).toEqual(settingsOf(fresh, 'richText'));
      expect(new Set(settingsOf(upgraded, 'modules').blocks)).toEqual(
        new Set(settingsOf(fresh, 'modules').blocks),
      );
      expect(hasDrift(planPush(model, upgraded, undefined, options))).toBe(false);
    });

    test('give modules thumbnails, which a push without the baselines keeps', () => {
      const { id } = typeOf(upgraded, 'cardGrid');
      expect(settingsOf(upgraded, 'modules').blocks).toContainEqual({
        contentElementTypeKey: id,
        label: expect.stringContaining('Card Grid'),
        thumbnail: expect.stringMatching(/^data:image\/webp;source=\w+;base64,UklGR/),
      });
      const without = planPush(model, upgraded, undefined, { thumbnails: new Map() });
      expect([hasDrift(without), describePlan(without)]).toEqual([
        false,
        expect.stringContaining('No thumbnail for'),
      ]);
    });

    test('share no existing property until asked to', () => {
      const phone = (state) => propertyOf(state, 'siteRoot', 'phone').variesByCulture;
      expect([phone(upgraded), describePlan(plan)]).toEqual([
        true,
        expect.stringContaining('--share'),
      ]);
      expect(phone(after(planPush(model, upgraded, undefined, { share: true }), upgraded))).toBe(
        false,
      );
    });

    test.each([
      ['before', released],
      ['after', upgraded],
    ])('leave alone what was changed by hand %s the upgrade', (_, state) => {
      const edited = structuredClone(state);
      typeOf(edited, 'cardGrid').icon = 'icon-bird';
      Object.assign(propertyOf(edited, 'heroSlide', 'cta'), {
        name: 'Botão',
        description: 'Curto.',
      });
      settingsOf(edited, 'heroSlider.slides').blocks[0].label = 'Destaque';
      settingsOf(edited, 'richText').toolbar[0].pop();
      const mine = (each) => [
        typeOf(each, 'cardGrid').icon,
        propertyOf(each, 'heroSlide', 'cta').name,
        propertyOf(each, 'heroSlide', 'cta').description,
        settingsOf(each, 'heroSlider.slides').blocks[0].label,
        settingsOf(each, 'richText').toolbar,
      ];
      const next = after(planPush(model, edited, undefined, options), edited);
      expect(mine(next)).toEqual(mine(edited));
      const again = planPush(model, next, undefined, options);
      expect(hasDrift(again)).toBe(false);
      expect(describePlan(again).match(/^ {2}~ .*/gm)).toHaveLength(5);
    });
  });

  test('change nothing the second time', () => {
    expect(hasDrift(first)).toBe(true);
    const second = planPush(model, installed, webhook);
    expect(hasDrift(second)).toBe(false);
    expect(describePlan(second)).toMatch(/^Nothing to change\./);
  });

  test('are finished by a second push, wherever the first one stopped', () => {
    for (let made = 0; made < first.changes.length; made += 19) {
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
    note: required(text({ name: 'Small print' })),
  };
  expect(describePlan({ ...planPush(modelOf(fields), pushed(before)), notes: [] })).toBe(
    [
      'Plan, 5 changes:',
      '  + update data type "Savoy Edge: offer.size": allow m',
      '  + update data type "Savoy Edge: offer.nights": set max',
      '  + create data type "Savoy Edge: text"',
      '  + update element type offer: add note',
      '  + record what was pushed',
    ].join('\n'),
  );
});

test('a name that the declaration changes a second time is followed again', () => {
  let installed = NEW;
  for (const name of ['Button', 'Link', undefined]) {
    installed = after(planPush(modelOf({ cta: text({ name }) }), installed), installed);
    expect(propertyOf(installed, 'offer', 'cta').name).toBe(name ?? 'Cta');
  }
});

test('a dropdown’s help explains its options, and what an empty one means', () => {
  const size = choice(['s', 'm'], { default: 'm', labels: { s: 'small', m: 'medium' } });
  expect(propertyOf(pushed(modelOf({ size })), 'offer', 'size').description).toBe(
    '**s**: small  \n**m**: medium  \nLeft empty, it is m.',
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
  expect(next.types.at(-1).properties).toEqual([
    { ...kept, sortOrder: expect.any(Number) },
    expect.objectContaining({ alias: 'extra' }),
  ]);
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
