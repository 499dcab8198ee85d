// The default entrypoint. It is never cached, because it alone knows the host.
import { messageOf, type Log } from '#src/log.ts';
import { addressOf } from '#src/sites/addresses.ts';
import { pageCacheOf } from '../cache/choose-cache.ts';
import { throughGate } from './gate/gate.ts';
import { isListed } from './redirects/follow.ts';
import { hasCacheAccess } from '../runtime/secrets.ts';
import { hostingOf, SettingsError, settingsOf } from '../runtime/settings.ts';
import { createLog } from '../runtime/telemetry/log.ts';
import { recordRequest } from '../runtime/telemetry/request-record.ts';
import { withRehearsal } from './rehearsal.ts';
import { finish } from './finish.ts';
import { refusal } from '../runtime/responses.ts';
import { ROUTED_PATH, router } from './routes.ts';
import { serveMedia } from './serve-media.ts';
import { servePage } from './serve-page.ts';
import { serveWellKnown } from './well-known.ts';
import type { Visit } from '../runtime/visit.ts';

const MAX_PATH_LENGTH = 1024;
const MAX_QUERY_LENGTH = 4096;
const TOO_LONG = `A path may have ${MAX_PATH_LENGTH} characters, and a query ${MAX_QUERY_LENGTH}.`;

export const gateway = { fetch: withRehearsal(answer) } satisfies ExportedHandler<Env>;

async function answer(request: Request, env: Env, ctx: ExecutionContext): Promise<Response> {
  const started = Date.now();
  const id = request.headers.get('cf-ray') ?? crypto.randomUUID();
  const url = new URL(request.url);
  const shared: { requestId: string; site?: string } = { requestId: id };
  const log = createLog(env, ctx, shared);
  let response: Response;
  try {
    const settings = settingsOf(env);
    const tooLong = url.pathname.length > MAX_PATH_LENGTH || url.search.length > MAX_QUERY_LENGTH;
    const address = tooLong ? undefined : addressOf(url, settings.ENVIRONMENT);
    if (address) {
      shared.site = address.site.key;
      const hosting = hostingOf(settings, url.port);
      const cache = pageCacheOf(settings, ctx);
      const visit = { id, request, url, address, hosting, settings, cache, log, env, ctx };
      response =
        (await serveWellKnown(visit)) ??
        (await (settings.GATE_ENABLED ? throughGate(visit, dispatch) : dispatch(visit)));
    } else {
      response = tooLong ? refusal(414, TOO_LONG) : refusal(404, 'No site is served at this host.');
    }
    // A redirect may lead to the booking engine or a file. The click that follows gets it.
    if (
      response.headers.has('Location') &&
      request.headers.get('sec-purpose')?.includes('prefetch')
    )
      response = refusal(403, 'A redirect is not prefetched.');
    response = finish(request, response, settings.ENVIRONMENT);
  } catch (error) {
    response = finish(request, await failure(error, request, env, log), undefined);
  }
  recordRequest({ id, started, method: request.method, path: url.pathname }, response, log);
  return response;
}

function dispatch(visit: Visit): Promise<Response> | Response {
  const { request, url } = visit;
  if (ROUTED_PATH.test(url.pathname)) return router.fetch(request, visit, visit.ctx);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refusal(405, 'Pages can only be read.', { Allow: 'GET, HEAD' });
  }
  // An old site's files may be in redirects.csv.
  const isMedia = url.pathname.startsWith('/media/') && !isListed(visit);
  return isMedia ? serveMedia(visit) : servePage(visit);
}

async function failure(error: unknown, request: Request, env: Env, log: Log): Promise<Response> {
  const problem = messageOf(error);
  const badSettings = error instanceof SettingsError;
  log('error', badSettings ? 'settings.invalid' : 'request.failed', { problem });
  // No route runs on bad settings, so this is how `doctor` learns which they are.
  if (badSettings && (await hasCacheAccess(request, env)))
    return Response.json(
      { error: `The Worker's settings are wrong: ${problem}.` },
      { status: 500 },
    );
  return refusal(500, 'Something went wrong on our side. Please try again.');
}
