// Every module, found by glob, against its own stories with fields damaged.
import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { describe, expect, test } from 'vitest';
import { propertiesOf, readFields } from '#src/cms/fields/field.ts';
import { readingOf } from '#src/page/context.ts';
import { examplePage } from '#src/page/example-page.ts';
import { ENTRIES } from '#workshop/entries.ts';
import { renderStory } from './render-story.ts';

const MISSING = Symbol('missing');
const DAMAGE = [MISSING, null, '', ' ', [], {}, 0, -7.5, true, 'words', [null], [{}], { a: 1 }];
const SEED = 20_260_615;

type Path = (string | number)[];

function pathsIn(value: unknown, path: Path = []): Path[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const next = [...path, Array.isArray(value) ? Number(key) : key];
    return [next, ...pathsIn(inner, next)];
  });
}

function damaged(value, [key, ...rest]: Path, damage) {
  if (typeof value !== 'object' || value === null) return value;
  const inner = rest.length > 0 ? damaged(value[key], rest, damage) : damage;
  const entries = Object.entries({ ...value, [key]: inner }).filter(([, item]) => item !== MISSING);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Text and attributes. An island's props are JSON, where null is rightly spelt out. */
function printed(html: string) {
  const parts = [];
  const parser = new Parser({
    ontext: (text) => parts.push(text),
    onattribute: (name, value) => name !== 'props' && parts.push(`${name}=${value}`),
  });
  parser.end(html.replace(/<script\b.*?<\/script>/gs, ''));
  return parts;
}

const rendered = new Set<string>();

/** Most damage maps to props that were rendered before, and a component sees nothing else. */
function isNew(type, story) {
  let outcome;
  try {
    outcome = readFields(type.fields, story.properties, readingOf(examplePage(), type.alias));
  } catch (error) {
    outcome = String(error);
  }
  const key = JSON.stringify([type.alias, story.page, outcome]);
  return !rendered.has(key) && rendered.add(key);
}

async function expectSurvival(type, story, harms: [Path, unknown][]) {
  const properties = harms.reduce(
    (value, [path, damage]) => damaged(value, path, damage),
    story.properties,
  );
  if (!isNew(type, { ...story, properties })) return;
  const { html, logs } = await renderStory(type, { ...story, properties });
  const what = harms
    .map(([path, damage]) => `${path.join('.')} = ${JSON.stringify(damage) ?? 'missing'}`)
    .join('; ');
  const isShown = html.includes(`data-module="${type.alias}"`);
  // Only the mapper's refusals name a field: a component that threw has none.
  expect(
    logs.filter(({ event }) => event === 'module.hidden'),
    what,
  ).toMatchObject(isShown ? [] : [{ module: type.alias, field: expect.stringMatching(/\w/) }]);
  expect(
    printed(html).filter((part) => /undefined|null|NaN|\[object /.test(part)),
    what,
  ).toEqual([]);
}

const subjects = ENTRIES.flatMap(({ subject }) => (subject.kind === 'module' ? [subject] : []));

test('every module has stories to damage', () => {
  const folders = Object.keys(import.meta.glob('../modules/*/index.ts'));
  expect(new Set(subjects.map(({ type }) => type.alias)).size).toBe(folders.length);
});

describe.each([...Map.groupBy(subjects, ({ type }) => type.alias)])('%s', (_, own) => {
  const { type } = own[0];
  // A declared field counts even where no story fills it.
  const declared = propertiesOf(type.fields).map(({ alias }) => [alias]);
  if (declared.length === 0)
    return test('has no field to damage', () =>
      expect(own.flatMap(({ story }) => pathsIn(story.properties))).toEqual([]));
  const pathsOf = (story) => [...pathsIn(story.properties), ...declared];
  const targets = own.flatMap(({ story }) => pathsOf(story).map((path) => ({ story, path })));

  test('survives each field at each depth being missing, null, empty or of the wrong type', async () => {
    // The second card is read by the same code as the first.
    const shapes = Map.groupBy(
      targets,
      ({ path }) => path.filter((key) => typeof key === 'string').join() + path.length,
    );
    for (const [{ story, path }] of shapes.values())
      for (const damage of DAMAGE) await expectSurvival(type, story, [[path, damage]]);
  });

  test('survives several being so at once, in any story', async () => {
    const cases = fc.oneof(
      ...own.map(({ story }) => {
        const harm = fc.tuple(fc.constantFrom(...pathsOf(story)), fc.constantFrom(...DAMAGE));
        return fc.tuple(fc.constant(story), fc.array(harm, { minLength: 1, maxLength: 6 }));
      }),
    );
    await fc.assert(
      fc.asyncProperty(cases, ([story, harms]) => expectSurvival(type, story, harms)),
      { seed: SEED, numRuns: 60 },
    );
  });
});
