// What the `Pages` entrypoint does, with the real Astro page in a container.
import { hash } from 'node:crypto';
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import type { CmsConnection } from '#src/cms/delivery.ts';
import Page from '#src/templates/Page.astro';
import type { View } from '#src/load/view.ts';
import type { PageProps } from '#workers/runtime/page-cache.ts';
import { reportRender, type ReportSink } from '#workers/render/report-render.ts';
import { answerMedia } from '#workers/render/media/answer-media.ts';
import { answerPage } from '#workers/render/answer-page.ts';
import type { CopySource } from '#workers/render/copy-fallback.ts';
import { withCopy } from '#workers/render/with-copy.ts';
import { targetOf } from '#workers/render/target.ts';
import { settingsOf } from '#workers/runtime/settings.ts';
import { container } from '../render-story.ts';
import type { SimulatedClock } from './clock.ts';

export const SETTINGS = settingsOf({
  ENVIRONMENT: 'local',
  PAGE_CACHE: 'local',
  UMBRACO_API_URL: 'http://cms.invalid',
  REVALIDATE_SECRET: 'a secret for the simulation alone',
});

/** More than one scenario makes. */
const KEPT_VIEWS = 1500;
const views = new Map<string, View | Promise<string>>();

// For the digest. A replacer would do the same, and make the whole run a twentieth slower.
for (const { prototype } of [Map, Set])
  Object.defineProperty(prototype, 'toJSON', {
    configurable: true,
    value() {
      return [...this];
    },
  });

/** Astro does no I/O, so equal views give equal bytes, and a view's digest can stand for them. */
function digestOf(view: View) {
  const digest = `view ${hash('sha1', JSON.stringify(view), 'base64')}`;
  const known = views.get(digest) ?? view;
  views.delete(digest);
  views.set(digest, known);
  if (views.size > KEPT_VIEWS) views.delete(views.keys().next().value!);
  return digest;
}

/** The page that a digest stands for. Any other body is itself. */
export function markupOf(body: string, clock: SimulatedClock) {
  const view = views.get(body);
  if (!view || view instanceof Promise) return view ?? body;
  const markup = clock.real(() =>
    container.renderToString(Page, { props: { view }, locals: { page: view.page } }),
  );
  views.set(body, markup);
  return markup;
}

interface Surroundings {
  clock: SimulatedClock;
  connection: CmsConnection;
  sink?: ReportSink;
  copy?: CopySource;
  /** A page's body is its view's digest. Astro then runs only where two digests differ. */
  digests?: boolean;
}

export function answer(request: Request, props: PageProps, surroundings: Surroundings) {
  const { clock, connection, sink, copy, digests } = surroundings;
  const renderer = {
    settings: SETTINGS,
    connection,
    log: () => undefined,
    clientOptions: () => ({ signal: clock.deadline(CMS_DEADLINE_MS) }),
    async renderView(view: View) {
      const digest = digestOf(view);
      const body = Buffer.from(digests ? digest : await markupOf(digest, clock));
      return { status: 200, headers: NO_HEADERS, arrayBuffer: async () => body } as never;
    },
  };
  const target = targetOf(request, props, SETTINGS);
  if (!target.address) return answerMedia(target.url, undefined as never, renderer);
  const page = (through) => answerPage(target, through);
  const backed = (through) => (copy ? withCopy(through, copy, page) : page(through));
  return sink ? reportRender(renderer, sink, backed) : backed(renderer);
}

const NO_HEADERS = new Headers();

// Web Crypto hashes on another thread, which the simulated clock would not wait for.
crypto.subtle.digest = async (algorithm, data) =>
  new Uint8Array(
    hash(
      String(algorithm).replace('-', ''),
      ArrayBuffer.isView(data) ? (data as Uint8Array) : new Uint8Array(data),
      'buffer',
    ),
  ).buffer;
