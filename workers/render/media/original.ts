// A file as it was uploaded: from its source, or from our copy where that is the same or all we have.
import { CMS_DEADLINE_MS } from '#src/cms/client.ts';
import type { CmsConnection } from '#src/cms/delivery.ts';
import { messageOf, type Log } from '#src/log.ts';
import type { Settings } from '#workers/runtime/settings.ts';
import { CircuitBreaker } from '../circuit-breaker.ts';
import { keptInPassing } from './keep-in-passing.ts';
import type { MediaCopy } from '#workers/freshness/bucket/media-copy.ts';
import { askSource, isFile, isMissing, isPage } from '#workers/runtime/media-source.ts';

export interface Surroundings {
  settings: Settings;
  connection?: Pick<CmsConnection, 'fetch'>;
  log: Log;
  copy: MediaCopy | undefined;
  waitUntil: (work: Promise<unknown>) => void;
}

export interface Original {
  body: ReadableStream | null;
  type: string;
  etag: string | undefined;
  /** Where it is known beforehand. */
  size: number | undefined;
  /** The source failed, so nobody has confirmed these bytes. */
  unconfirmed?: boolean;
}

const breaker = new CircuitBreaker();

/** Nothing where there is no such file. It rejects where neither source nor copy can give it. */
export async function openOriginal(
  path: string,
  { settings, connection, log, copy, waitUntil }: Surroundings,
  deadline: AbortController,
): Promise<Original | undefined> {
  // Trouble with the bucket never costs a guest the file.
  const copyFailed = (error: unknown): undefined =>
    void log('warn', 'media.copy-failed', { path, problem: messageOf(error) });
  const [kept, lastChange] = await Promise.all([
    copy?.find(path).catch(copyFailed),
    copy?.lastChange().catch(copyFailed),
  ]);
  const openKept = async (): Promise<Original | undefined> => copy?.open(path).catch(copyFailed);
  const fromCopy = async (problem: unknown): Promise<Original | undefined> => {
    const file = kept && (await openKept());
    if (file) log('warn', 'media.from-copy', { path, problem: messageOf(problem) });
    return file && { ...file, unconfirmed: true };
  };
  if (kept && breaker.isOpen(Date.now())) {
    if (breaker.takeTrial(Date.now())) waitUntil(trySource(settings, path));
    const file = await fromCopy('Its source keeps timing out, so it was not asked.');
    if (file) return file;
  }

  const { signal } = deadline;
  const send = connection?.fetch;
  // With a copy at hand, a slow source is not worth the whole deadline.
  const patience = setTimeout(() => kept && deadline.abort(), CMS_DEADLINE_MS);
  try {
    let response = await askSource(settings, path, { signal, send, etag: kept?.etag });
    clearTimeout(patience);
    breaker.answered();
    if (response.status === 304) {
      const same = await openKept();
      if (same && same.etag === kept?.etag) return same;
      await same?.body?.cancel();
      response = await askSource(settings, path, { signal, send });
    }
    const type = response.headers.get('content-type') ?? '';
    if (isFile(response, path)) {
      const file = { path, type, etag: response.headers.get('etag') ?? undefined };
      const size = Number(response.headers.get('content-length')) || undefined;
      if (!copy) return { ...file, size, body: response.body };
      const { body, done } = keptInPassing(response, (bytes) =>
        copy.keep(file, bytes, lastChange).catch(copyFailed),
      );
      waitUntil(done);
      return { ...file, size, body };
    }
    await response.body?.cancel();
    // A 404 with a page in it may be a proxy's, whose CMS is down.
    if (!isMissing(response) || (kept && isPage(response)))
      throw new Error(`Its source answered ${response.status} (${type}).`);
    if (kept) await copy?.remove(path).catch(copyFailed);
    return undefined;
  } catch (error) {
    clearTimeout(patience);
    if (signal.aborted) breaker.timedOut(Date.now());
    const file = await fromCopy(error);
    if (file) return file;
    throw error;
  }
}

/** No guest waits for it. */
async function trySource(settings: Settings, path: string): Promise<void> {
  const signal = AbortSignal.timeout(CMS_DEADLINE_MS);
  await askSource(settings, path, { signal, method: 'HEAD' }).catch(() => undefined);
  if (signal.aborted) breaker.timedOut(Date.now());
  else breaker.answered();
}
