// The default entrypoint. It is never cached, because it alone knows the host.
import { messageOf } from '../../src/log.ts';
import { addressOf } from '../../src/sites/addresses.ts';
import { pageCacheOf } from '../cache/choose-cache.ts';
import { hostingOf, SettingsError, settingsOf } from '../settings.ts';
import { createLog } from '../telemetry/log.ts';
import { finish } from './finish.ts';
import { refusal } from './responses.ts';
import { ROUTED_PATH, router } from './routes.ts';
import { serveMedia } from './serve-media.ts';
import { servePage } from './serve-page.ts';
import type { Visit } from './visit.ts';

const MAX_PATH_LENGTH = 1024;
const MAX_QUERY_LENGTH = 4096;

export const gateway = {
  async fetch(request: Request, env: Env, ctx: ExecutionContext): Promise<Response> {
    const id = request.headers.get('cf-ray') ?? crypto.randomUUID();
    try {
      return finish(request, await admit(id, request, env, ctx), settingsOf(env).ENVIRONMENT);
    } catch (error) {
      const event = error instanceof SettingsError ? 'settings.invalid' : 'request.failed';
      createLog(env, ctx, { requestId: id })('error', event, { problem: messageOf(error) });
      return finish(
        request,
        refusal(500, 'Something went wrong on our side. Please try again.'),
        undefined,
      );
    }
  },
} satisfies ExportedHandler<Env>;

function admit(
  id: string,
  request: Request,
  env: Env,
  ctx: ExecutionContext,
): Promise<Response> | Response {
  const settings = settingsOf(env);
  const url = new URL(request.url);
  if (url.pathname.length > MAX_PATH_LENGTH || url.search.length > MAX_QUERY_LENGTH) {
    return refusal(
      414,
      `A path may have ${MAX_PATH_LENGTH} characters, and a query ${MAX_QUERY_LENGTH}.`,
    );
  }
  const address = addressOf(url, settings.ENVIRONMENT);
  if (!address) return refusal(404, 'No site is served at this host.');
  const log = createLog(env, ctx, { requestId: id, site: address.site.key });
  const hosting = hostingOf(settings, url.port);
  return dispatch({
    id,
    request,
    url,
    address,
    hosting,
    settings,
    cache: pageCacheOf(settings, ctx),
    log,
    env,
    ctx,
  });
}

function dispatch(visit: Visit): Promise<Response> | Response {
  const { request, url } = visit;
  if (ROUTED_PATH.test(url.pathname)) return router.fetch(request, visit, visit.ctx);
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    return refusal(405, 'Pages can only be read.', { Allow: 'GET, HEAD' });
  }
  return url.pathname.startsWith('/media/') ? serveMedia(visit) : servePage(visit);
}
