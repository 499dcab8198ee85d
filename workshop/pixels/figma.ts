// Design baselines, through `GET /v1/images/:key` of https://github.com/figma/rest-api-spec.
import { setTimeout as wait } from 'node:timers/promises';
import sharp from 'sharp';
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';
import { isHidden, type Entry } from '../catalogue.ts';
import { VIEWPORTS, type Viewport } from '../viewports.ts';
import { baselinePath } from './baselines.ts';

export interface Figma {
  api: string;
  token: string;
  scale: 1 | 2;
}

export type Download = { story: string; path: string } & ({ png: Buffer } | { failure: string });

interface Wanted {
  story: string;
  path: string;
  fileKey: string;
  node: string;
  viewport: Viewport;
}

/** Figma limits calls, not nodes, but gives up on a call that has too much to render. */
const NODES_PER_CALL = 20;
const LONGEST_WAIT_SECONDS = 60;
const TIMEOUT_MS = 120_000;

const ImagesSchema = v.object({ images: v.record(v.string(), v.nullable(v.string())) });
const RefusalSchema = v.pipe(v.string(), v.parseJson(), v.object({ err: v.string() }));

/** As the API writes it: a link has `12-34` for `12:34`. */
export function nodeOf({ figma }: Entry, { name }: Viewport): string | undefined {
  return (name === 'mobile' ? figma?.mobileNodeId : figma?.nodeId)?.replace(/-|%3A/gi, ':');
}

export function figmaLink(entry: Entry, viewport: Viewport): string | undefined {
  const node = nodeOf(entry, viewport)?.replaceAll(':', '-');
  if (!entry.figma || !node) return undefined;
  return `https://www.figma.com/design/${encodeURIComponent(entry.figma.fileKey)}/?node-id=${encodeURIComponent(node)}`;
}

/** One result for each frame that the stories name. A frame that fails does not stop the others. */
export async function downloadDesigns(entries: Entry[], figma: Figma): Promise<Download[]> {
  const wanted = entries.flatMap((entry) =>
    VIEWPORTS.flatMap((viewport): Wanted[] => {
      const node = nodeOf(entry, viewport);
      if (!entry.figma || !node || isHidden(entry)) return [];
      const path = baselinePath(entry, 'design', viewport);
      return [{ story: entry.id, path, fileKey: entry.figma.fileKey, node, viewport }];
    }),
  );
  const downloads: Download[] = [];
  for (const [fileKey, frames] of Map.groupBy(wanted, (frame) => frame.fileKey)) {
    while (frames.length > 0) {
      const batch = frames.splice(0, NODES_PER_CALL);
      const rendering = render(fileKey, batch, figma);
      const results = batch.map(({ story, path, node, viewport }) =>
        rendering
          .then((images) => fetchFrame(images[node], node, viewport, figma.scale))
          .then((png) => ({ story, path, png }))
          .catch((error: unknown) => ({ story, path, failure: messageOf(error) })),
      );
      downloads.push(...(await Promise.all(results)));
    }
  }
  return downloads;
}

async function render(
  fileKey: string,
  frames: Wanted[],
  figma: Figma,
  attempt = 1,
): Promise<Record<string, string | null>> {
  const url = new URL(`/v1/images/${encodeURIComponent(fileKey)}`, figma.api);
  url.search = String(
    new URLSearchParams({
      ids: [...new Set(frames.map(({ node }) => node))].join(','),
      format: 'png',
      scale: String(figma.scale),
      // Or a shadow or an empty edge would change the picture's size.
      use_absolute_bounds: 'true',
    }),
  );
  // A redirect would carry the token with it.
  const response = await get(url, { headers: { 'X-Figma-Token': figma.token }, redirect: 'error' });
  const body = await response.text();
  if (response.status === 429) {
    const seconds = Number(response.headers.get('Retry-After') ?? LONGEST_WAIT_SECONDS);
    if (attempt === 3 || !(seconds <= LONGEST_WAIT_SECONDS))
      throw new Error(`Figma's rate limit is reached. Try again in ${seconds} s.`);
    await wait(seconds * 1000);
    return render(fileKey, frames, figma, attempt + 1);
  }
  const parsed = v.safeParse(v.pipe(v.string(), v.parseJson(), ImagesSchema), body);
  if (response.ok && parsed.success) return parsed.output.images;
  const refusal = v.safeParse(RefusalSchema, body);
  const reason = refusal.success ? refusal.output.err : 'no list of images';
  const hint =
    response.status === 403
      ? ' FIGMA_TOKEN needs the scope file_content:read, and access to the file.'
      : '';
  throw new Error(`Figma answered ${response.status} for the file ${fileKey}: ${reason}.${hint}`);
}

async function fetchFrame(
  url: string | null | undefined,
  node: string,
  viewport: Viewport,
  scale: number,
): Promise<Buffer> {
  if (!url)
    throw new Error(`Figma could not render the node ${node}. Does it exist, and is it visible?`);
  const response = await get(new URL(url));
  const png = Buffer.from(await response.arrayBuffer());
  const picture = await sharp(png)
    .metadata()
    .catch(() => undefined);
  if (!response.ok || picture?.format !== 'png')
    throw new Error(
      `The picture of the node ${node} did not arrive as a PNG (status ${response.status}).`,
    );
  const [size, needed] = [
    `${picture.width / scale}×${picture.height / scale}`,
    `${viewport.width}×${viewport.height}`,
  ];
  if (size !== needed)
    throw new Error(`The node ${node} is ${size}, but a ${viewport.name} frame must be ${needed}.`);
  return png;
}

function get(url: URL, init: RequestInit = {}): Promise<Response> {
  return fetch(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) }).catch((error: Error) => {
    throw new Error(`${url.host} did not answer: ${messageOf(error.cause ?? error)}`);
  });
}
