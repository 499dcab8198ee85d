import { messageOf } from '#src/log.ts';
import type { Renderer } from './renderer.ts';
import { RenderRecorder, type RenderReport } from '../freshness/render-check/render-report.ts';

export interface ReportSink {
  checkRender: (report: RenderReport) => unknown;
  waitUntil: (work: Promise<unknown>) => void;
}

/** Renders a page, and afterwards tells the engine what it was made from. No guest waits for that. */
export async function reportRender(
  renderer: Renderer,
  sink: ReportSink,
  answer: (renderer: Renderer) => Promise<Response>,
): Promise<Response> {
  const recorder = new RenderRecorder();
  const response = await answer({
    ...renderer,
    clientOptions: () => ({ ...renderer.clientOptions?.(), onRead: recorder.onRead }),
  });
  sink.waitUntil(
    recorder
      .report(response.headers)
      .then((report) => report && sink.checkRender(report))
      .catch((error: unknown) => {
        renderer.log('warn', 'render.unreported', { problem: messageOf(error) });
      }),
  );
  return response;
}
