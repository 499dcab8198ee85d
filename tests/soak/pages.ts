// What the `Pages` entrypoint does, with the real Astro page in a container.
import { createHash } from 'node:crypto';
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import type { CmsConnection } from '#src/cms/delivery.ts';
import Page from '#src/templates/Page.astro';
import type { View } from '#src/load/view.ts';
import { withWholeEtag } from '#workers/runtime/cache-headers.ts';
import type { PageProps } from '#workers/runtime/page-cache.ts';
import { reportRender, type ReportSink } from '#workers/render/report-render.ts';
import { answerMedia } from '#workers/render/media/answer-media.ts';
import { answerPage } from '#workers/render/answer-page.ts';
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

const KEPT_PAGES = 2000;
const rendered = new Map<string, string>();

/** Astro does no I/O, so equal views give equal bytes. Remembering them makes a long run short. */
async function markupOf(view: View, clock: SimulatedClock) {
  const json = JSON.stringify(view, (_, value) =>
    value instanceof Map || value instanceof Set ? [...value] : value,
  );
  const key = createHash('sha1').update(json).digest('base64');
  const markup =
    rendered.get(key) ??
    (await clock.real(() =>
      container.renderToString(Page, { props: { view }, locals: { page: view.page } }),
    ));
  rendered.delete(key);
  rendered.set(key, markup);
  if (rendered.size > KEPT_PAGES) rendered.delete(rendered.keys().next().value!);
  return markup;
}

export function answer(
  request: Request,
  props: PageProps,
  {
    clock,
    connection,
    sink,
  }: { clock: SimulatedClock; connection: CmsConnection; sink?: ReportSink },
) {
  const renderer = {
    settings: SETTINGS,
    connection,
    log: () => undefined,
    clientOptions: () => ({ signal: clock.deadline(CMS_DEADLINE_MS) }),
    renderView: async (view: View) => new Response(await markupOf(view, clock)),
  };
  const target = targetOf(request, props, SETTINGS);
  if (!target.address) return answerMedia(target.url, undefined as never, renderer);
  const page = (through) => answerPage(target, through);
  return (sink ? reportRender(renderer, sink, page) : page(renderer)).then(withWholeEtag);
}

// Web Crypto hashes on another thread, which the simulated clock would not wait for.
crypto.subtle.digest = async (algorithm, data) =>
  new Uint8Array(
    createHash(String(algorithm).replace('-', ''))
      .update(ArrayBuffer.isView(data) ? (data as Uint8Array) : new Uint8Array(data))
      .digest(),
  ).buffer;
