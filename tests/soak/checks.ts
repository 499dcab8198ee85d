// What the soak holds to be true, each against the CMS itself. Each gives what it finds wrong.
import { COPY_HEADER } from '#workers/runtime/cache-headers.ts';
import type { Editor } from './editor.ts';
import { markupOf } from './pages.ts';
import type { World } from './world.ts';

export interface Tally {
  actions: number;
  faults: number;
  /** With a fresh render: after healing, and as a change was logged live. */
  pagesCompared: number;
  pagesComparedLive: number;
  changesChecked: number;
  /** From the copy with a render from the CMS, and asked for in an outage with an empty cache. */
  copiesCompared: number;
  coldVisits: number;
  simulatedMs: number;
}

export const emptyTally = (): Tally => ({
  ...{ actions: 0, faults: 0, simulatedMs: 0 },
  ...{ pagesCompared: 0, pagesComparedLive: 0, changesChecked: 0 },
  ...{ copiesCompared: 0, coldVisits: 0 },
});

interface Read {
  status: number;
  head: string;
  body: string;
}

async function read(pending: Promise<Response>): Promise<Read> {
  const response = await pending;
  const { status, headers } = response;
  const body = Buffer.from(await response.arrayBuffer()).toString('latin1');
  return { status, head: `${status} ${headers.get('location') ?? ''}\n`, body };
}

async function difference(world: World, url: string, name: string, got: Read, fresh: Read) {
  if (got.head === fresh.head && got.body === fresh.body) return [];
  const a = got.head + (await markupOf(got.body, world.clock));
  const b = fresh.head + (await markupOf(fresh.body, world.clock));
  if (a === b) return [];
  let at = 0;
  while (a[at] === b[at]) at += 1;
  const near = (text: string) => JSON.stringify(text.slice(Math.max(0, at - 60), at + 80));
  return [`${url}\n  ${name.padEnd(6)} ${near(a)}\n  fresh  ${near(b)}`];
}

const all = async (verdicts: Promise<string[]>[]) => (await Promise.all(verdicts)).flat();
export const storedUrls = (world: World) => world.localCache.freshRequests().map(({ url }) => url);

/** Every stored response equals a fresh render. So does every page from the copy, and no other. */
export function afterHealing(world: World, editor: Editor, tally: Tally, copiesOneIn = 1) {
  const stored = new Set(storedUrls(world));
  return all(
    [...editor.urls].map(async (url, index) => {
      const copies = (index + tally.actions) % copiesOneIn === 0 && !url.includes('/media/');
      if (!copies && !stored.has(url)) return [];
      const cached = stored.has(url) && (await read(world.visit(url)));
      const fresh = await read(world.freshRender(url));
      const wrong = cached ? await difference(world, url, 'cached', cached, fresh) : [];
      // A hotel with no page left is taken for an index that is being rebuilt.
      const exists = editor.published.has(url) || url.includes('/media/');
      if (exists && fresh.status >= 500)
        wrong.push(`${url} cannot be made at all: ${fresh.status}.`);
      tally.pagesCompared += Number(stored.has(url));
      if (!copies) return wrong;
      const copied = await read(world.renderFromCopy(url));
      if (fresh.status !== 200 && copied.status !== 200) return wrong;
      tally.copiesCompared += 1;
      return [...wrong, ...(await difference(world, url, 'copy', copied, fresh))];
    }),
  );
}

/** The search index has been given each published item as it is now, and has lost every other. */
export function inSearch(world: World, editor: Editor) {
  const keys = new Set([...world.searched.keys(), ...editor.versions.keys()]);
  return [...keys].flatMap((key) => {
    const [indexed, published] = [world.searched.get(key), editor.versions.get(key)];
    return indexed === published ? [] : `Search has ${key} as ${indexed}, and not ${published}.`;
  });
}

/** Whatever the faults: no page is left that was given one of its items before the change was found. */
export function asLoggedLive(world: World, foundAt: ReadonlyMap<string, number>, tally: Tally) {
  tally.changesChecked += 1;
  return storedUrls(world).flatMap((url) => {
    const { began, given } = world.madeOf(url);
    const old = [...given].find((id) => began < (foundAt.get(id) ?? 0));
    return old ? [`${url} still has item ${old} from before a change that is logged live.`] : [];
  });
}

/**
 * For a moment when the engine has seen all that the CMS holds, and says that nothing is pending.
 * A state that came and went unseen is found only by the next sweep, where no report tells of it.
 */
export function whenAllIsLive(world: World, missedAState: boolean, tally: Tally) {
  return all(
    storedUrls(world).map(async (url) => {
      const visit = world.visit(url);
      const fresh = await read(world.freshRender(url));
      const { status, headers } = await visit;
      const copied = headers.has(COPY_HEADER);
      if ((missedAState && (copied || status !== 200)) || (copied && status !== 200)) return [];
      tally.pagesComparedLive += 1;
      return difference(world, url, 'cached', await read(visit), fresh);
    }),
  );
}

/** With no CMS and no cache: what was published all round is served, and what never was is not. */
export function inColdOutage(world: World, editor: Editor, tally: Tally) {
  const pages = [...editor.urls].filter((url) => !/\/media\/|\.xml$|\?/.test(url));
  return all(
    pages.map(async (url) => {
      const { status } = await world.visit(url);
      tally.coldVisits += 1;
      // As of the answer: a guest who joins a slow render waits while the editor goes on.
      const always = [...editor.always.values()].includes(url);
      const wrong = status === 200 ? !editor.ever.has(url) : always;
      return wrong ? [`${url} answered ${status} in an outage with an empty cache.`] : [];
    }),
  );
}
