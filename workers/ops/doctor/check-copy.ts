// Tries the outage fallback on this Worker, while the CMS stays up and guests notice nothing.
import { defaultLocaleOf, urlOf, type Hosting } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SITES } from '#src/sites/sites.ts';
import { copyInWords, type CopyStatus } from '#workers/freshness/status.ts';
import { answerPage } from '#workers/render/answer-page.ts';
import { CircuitBreaker } from '#workers/render/circuit-breaker.ts';
import type { CopySource } from '#workers/render/copy-fallback.ts';
import type { Renderer } from '#workers/render/renderer.ts';
import { withCopy } from '#workers/render/with-copy.ts';
import { COPY_HEADER } from '#workers/runtime/cache-headers.ts';
import { findingsOf, type Finding } from './report.ts';

/** Three missed sweeps. */
const OLD_MS = 200_000;

export function checkCopy(copy: CopyStatus | undefined, now: number): Finding {
  const { ok, warn } = findingsOf('content copy');
  if (!copy?.asOf)
    return warn('It is empty.', 'It fills itself at the first comparison, within a minute.');
  const { held, published, behind, asOf } = copy;
  const found = copyInWords(copy, now);
  if (held === published && behind === 0 && now - Date.parse(asOf) < OLD_MS) return ok(found);
  return warn(found, '`savoy-edge status` names what holds it up. It then fills itself.');
}

/** Each hotel's home page, made once from the CMS and once as if the CMS could not be reached. */
export async function checkFallback(
  renderer: Renderer,
  source: CopySource,
  hosting: Hosting,
): Promise<Finding> {
  const { ok, warn, fail } = findingsOf('fallback');
  const quiet = { ...renderer, log: () => undefined };
  const fetch = (): Promise<Response> => Promise.reject(new Error('A rehearsal.'));
  const cutOff = { ...quiet, connection: { ...renderer.connection, fetch } };
  const rehearse = async (site: Site): Promise<'same' | 'differs' | 'alone' | 'fails' | 'none'> => {
    const locale = defaultLocaleOf(site);
    const url = new URL(urlOf(site, locale, '', hosting));
    const page = (through: Renderer): Promise<Response> =>
      answerPage({ url, hosting, address: { site, locale, path: '' } }, through);
    const [live, copied] = await Promise.all([
      page(quiet),
      withCopy(cutOff, { ...source, breaker: new CircuitBreaker() }, page),
    ]);
    if (!copied.ok || !copied.headers.has(COPY_HEADER)) return live.ok ? 'fails' : 'none';
    if (!live.ok) return 'alone';
    return (await live.text()) === (await copied.text()) ? 'same' : 'differs';
  };
  const results = await Promise.all(SITES.map(rehearse));
  const those = (result: string): string[] =>
    SITES.filter((_, index) => results[index] === result).map(({ name }) => name);

  const again = 'Run doctor again once `savoy-edge status` says that every change is live.';
  const [fails, differs, same, alone] = [
    those('fails'),
    those('differs'),
    those('same'),
    those('alone'),
  ];
  if (fails.length > 0)
    return fail(`Without the CMS there would be no home page of ${fails.join(', ')}.`, again);
  if (differs.length > 0)
    return warn(`The copy gives another home page than the CMS for ${differs.join(', ')}.`, again);
  if (same.length + alone.length === 0)
    return warn('Neither the CMS nor the copy gives any home page.', 'Mend the CMS first.');
  const made = `${same.length + alone.length} home pages were made from the copy alone`;
  return ok(`${made}, ${same.length} of them compared with the CMS’s and equal byte for byte.`);
}
