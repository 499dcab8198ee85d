// Plans for an Umbraco that 0.1.0 pushed. tests/contract/upgrade.test.ts sends them to a real one.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { loadContentModel } from '#scripts/content-model.ts';
import { after, NEW, propertyOf, settingsOf, typeOf } from '#tests/planned-umbraco.ts';
import { describePlan, hasDrift } from './plan.ts';
import { planPush } from './push.ts';
import { loadThumbnails } from './thumbnails.ts';

const model = await loadContentModel();
const recording = new URL('../../../tests/released/0.1.0/umbraco.json.gz', import.meta.url);
const released = after({ changes: JSON.parse(gunzipSync(readFileSync(recording))).push });
const options = { thumbnails: await loadThumbnails() };
const plan = planPush(model, released, undefined, options);
const upgraded = after(plan, released);
const fresh = after(planPush(model, NEW, undefined, options));

test('the declarations give the same forms as on a new one, and then change nothing', () => {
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

test('the declarations give modules thumbnails, which a push without the baselines keeps', () => {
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

test('the declarations share no existing property until asked to', () => {
  const phone = (state) => propertyOf(state, 'siteRoot', 'phone').variesByCulture;
  expect([phone(upgraded), describePlan(plan)]).toEqual([true, expect.stringContaining('--share')]);
  expect(phone(after(planPush(model, upgraded, undefined, { share: true }), upgraded))).toBe(false);
});

test.each([
  ['before', released],
  ['after', upgraded],
])('a push leaves alone what was changed by hand %s the upgrade', (_, state) => {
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
