// What the written tests on the simulated clock begin with.
import { demoId } from '#demo/content/ids.ts';
import { World } from './world.ts';

export const HOME = 'http://localhost/savoypalacehotel/en';
export const OCEAN = `${HOME}/rooms/ocean`;
export const NEXT_HOME = 'http://hotelnext.localhost/en';
export const SITEMAP = 'http://localhost/savoypalacehotel/sitemap.xml';
export const [OCEAN_ID, CARE_ID] = [demoId('palace/ocean'), demoId('palace/care')];
export const MINUTE = 60_000;

/** With an empty cache. */
export async function started(options = {}) {
  const world = await World.start(options);
  const { clock, cms, line } = world;
  await clock.advance(10_000);
  /** The status, where it came from, any location, and the body. */
  const read = async (url) => {
    const response = await clock.finish(world.visit(url));
    const { status, headers } = response;
    const source = headers.get('x-content-source') ?? headers.get('cf-cache-status');
    return `${status} ${source} ${headers.get('location') ?? ''}${await response.text()}`;
  };
  const publish = (id, change) => cms.publish({ id, culture: 'en-GB', ...change });
  const stateOf = (id, since?) => {
    const { state, waitingFor } = world.engine.itemStatus({ id, since });
    return [state, waitingFor].filter(Boolean).join(' ');
  };
  return { world, clock, cms, line, read, publish, stateOf };
}

/** With a room, its list and the home page in the cache. */
export async function warmed(options = {}) {
  const start = await started(options);
  const { world, read, publish } = start;
  for (const url of [HOME, `${HOME}/rooms`, OCEAN]) await read(url);
  world.purgeCalls.length = world.renders.length = 0;
  return { ...start, edit: (summary) => publish(OCEAN_ID, { properties: { summary } }) };
}
