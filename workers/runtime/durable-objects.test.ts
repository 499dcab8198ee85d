// Local workerd has no jurisdictions and ignores hints, so this reads what a deployed build asks for.
import { expect, test, vi } from 'vitest';

async function askedWith(dataLocation) {
  vi.resetModules();
  vi.doMock('#data-location', () => ({ dataLocation }));
  vi.stubGlobal('__LOCAL_BUILD__', false);
  const namespace = (within?: string) => ({
    jurisdiction: namespace,
    getByName: (name, options) => [name, within, options?.locationHint].filter(Boolean).join(' '),
  });
  const exports = new Proxy({}, { get: () => namespace() });
  return Object.values(await import('./durable-objects.ts'))
    .map((objectOf) => objectOf({ exports }))
    .sort();
}

test('with DATA_LOCATION, enquiries are in the EU’s jurisdiction and the rest in western Europe', async () => {
  const asked = await askedWith('eu');
  expect(asked.filter((each) => each.includes(' eu '))).toEqual(['enquiries eu weur']);
  expect(asked.filter((each) => !each.endsWith(' weur'))).toEqual([]);
});

test('without it, each object is the one that 0.1.0 made', async () => {
  expect(await askedWith('anywhere')).toEqual(
    expect.arrayContaining(['enquiries', 'freshness', 'gate', 'search']),
  );
});
