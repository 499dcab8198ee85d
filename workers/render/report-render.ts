import { messageOf } from '#src/log.ts';
import type { Renderer } from './renderer.ts';
import { Witness, type Testimony } from '../freshness/render-check/render-report.ts';

export interface Hearer {
  testify: (testimony: Testimony) => unknown;
  waitUntil: (work: Promise<unknown>) => void;
}

/** Renders a page, and afterwards tells the engine what it was made from. No guest waits for that. */
export async function witnessed(
  renderer: Renderer,
  hearer: Hearer,
  answer: (renderer: Renderer) => Promise<Response>,
): Promise<Response> {
  const witness = new Witness();
  const response = await answer({
    ...renderer,
    clientOptions: () => ({ ...renderer.clientOptions?.(), onRead: witness.onRead }),
  });
  hearer.waitUntil(
    witness
      .testimony(response.headers)
      .then((testimony) => testimony && hearer.testify(testimony))
      .catch((error: unknown) => {
        renderer.log('warn', 'render.unreported', { problem: messageOf(error) });
      }),
  );
  return response;
}
