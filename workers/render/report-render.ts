import { messageOf } from '#src/log.ts';
import type { Renderer } from './renderer.ts';
import { RenderRecorder, type RenderReport } from '../freshness/render-check/render-report.ts';
import { packReport, REPORT_HEADER } from '../freshness/render-check/report-header.ts';

export interface ReportSink {
  checkRender: (report: RenderReport) => unknown;
  waitUntil: (work: Promise<unknown>) => void;
  /** One from the warm-up gets the report on its response instead. */
  request?: Request;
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
  const reporting = recorder.report(response.headers);
  if (sink.request?.headers.has(REPORT_HEADER)) {
    const packed = await reporting.then((report) => report && packReport(report));
    if (packed) {
      response.headers.set(REPORT_HEADER, packed);
      return response;
    }
  }
  sink.waitUntil(
    reporting
      .then((report) => report && sink.checkRender(report))
      .catch((error: unknown) => {
        renderer.log('warn', 'render.unreported', { problem: messageOf(error) });
      }),
  );
  return response;
}
