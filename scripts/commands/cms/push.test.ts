// The planner alone. tests/contract/push.test.ts sends its plans to a real Umbraco.
import { describe, expect, test } from 'vitest';
import { blocks, choice, integer, required, text } from '#src/cms/fields/index.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { after, modelOf, NEW, propertyOf, pushed, summaries } from '#tests/planned-umbraco.ts';
import { describePlan, hasDrift } from './plan.ts';
import { applyPlan, planPush } from './push.ts';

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
