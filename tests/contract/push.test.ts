// `savoy-edge cms`, as a developer runs it, on a real Umbraco that has been pushed to and seeded.
import { randomUUID } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { idOf } from '#scripts/commands/cms/ids.ts';
import { InstalledTypeSchema } from '#scripts/commands/cms/installed.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { umbraco } from './cms.ts';
import { runCms } from './run-cms.ts';

const cms = (args: string, settings = {}) => runCms(umbraco!, args, settings);

describe.runIf(umbraco)('savoy-edge cms', () => {
  test('push finds nothing to change the second time', async () => {
    expect(await cms('push --check')).toEqual({
      code: 0,
      output: expect.stringMatching(/^Nothing to change\.\n\nThe webhook .*\n$/),
    });
  });

  test('push mends drift, but leaves a property that is retyped or not declared', async () => {
    const api = new ManagementApi(umbraco!);
    const path = `/document-type/${idOf('type', 'pullQuote')}`;
    const read = () => api.get(path, InstalledTypeSchema);
    const original = await read();
    onTestFinished(() => api.write({ method: 'PUT', path, body: original }));
    const drifted = structuredClone(original);
    const [quote, retyped] = drifted.properties;
    quote.validation.mandatory = false;
    retyped.dataType.id = idOf('data-type', 'textarea');
    drifted.properties.push({ ...retyped, id: randomUUID(), alias: 'byHand', sortOrder: 9 });
    await api.write({ method: 'PUT', path, body: drifted });
    const before = await read();

    const check = await cms('push --check');
    expect(check.code).toBe(1);
    expect(check.output).toContain('+ update element type pullQuote: make quote mandatory');
    expect(check.output).toContain(`! pullQuote.${retyped.alias} is Umbraco.TextArea, but`);
    expect(check.output).toContain('! pullQuote.byHand is in Umbraco, but is not declared');
    expect(await read()).toEqual(before);

    expect(await cms('push')).toEqual({ code: 0, output: `${check.output}\nDone.\n` });
    before.properties[0].validation.mandatory = true;
    expect(await read()).toEqual(before);
  });

  test('a wrong secret is named', async () => {
    expect(await cms('push', { UMBRACO_CLIENT_SECRET: 'wrong' })).toEqual({
      code: 1,
      output: expect.stringContaining('Check UMBRACO_CLIENT_ID and UMBRACO_CLIENT_SECRET.'),
    });
  });

  test('seed refuses an Umbraco with content, and --resume adds nothing twice', async () => {
    expect(await cms('seed')).toEqual({
      code: 1,
      output: expect.stringContaining('already holds content'),
    });
    expect(await cms('seed --resume')).toEqual({
      code: 0,
      output: expect.stringContaining('Added 0 pictures and 0 pages.'),
    });
  });
});
