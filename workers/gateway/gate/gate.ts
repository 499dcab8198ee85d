// The gate stands in front of the cache, so a private environment still caches as production does.
import { messageOf } from '#src/log.ts';
import { originOf } from '#src/sites/addresses.ts';
import { redirect, refusal } from '#workers/runtime/responses.ts';
import type { Visit } from '#workers/runtime/visit.ts';
import { hasCacheAccess } from '#workers/runtime/secrets.ts';
import { gateKeyOf, hasPass, passCookie } from './pass.ts';
import { testModeEnd } from './test-mode.ts';

/** These show nothing, or ask for a secret of their own. Any other route is gated. */
const UNGATED =
  /^\/(robots\.txt|gate\/login|api\/(health|webhooks\/umbraco|gate\/(login|test-mode)))$|^\/(ops|api\/cache)(\/|$)/;

const CHALLENGE = { 'WWW-Authenticate': 'Bearer' };

type Serve = (visit: Visit) => Promise<Response> | Response;

export async function throughGate(visit: Visit, serve: Serve): Promise<Response> {
  const { pathname } = visit.url;
  if (UNGATED.test(pathname)) return serve(visit);
  if (pathname === '/api/preview' && gateKeyOf(visit.settings)) return preview(visit, serve);
  if (await isAdmitted(visit)) return privately(await serve(visit));
  // Headers stay as production sends them, since they are what is being tested.
  if (await isInTestMode(visit)) return serve(visit);
  return turnAway(visit);
}

async function isAdmitted({ request, url, settings, env }: Visit): Promise<boolean> {
  return (
    (await hasPass(request, 'site', settings)) ||
    (url.pathname.startsWith('/media/') && (await hasPass(request, 'media', settings))) ||
    hasCacheAccess(request, env)
  );
}

async function isInTestMode(visit: Visit): Promise<boolean> {
  try {
    return (await testModeEnd(visit)) !== undefined;
  } catch (error) {
    visit.log('error', 'gate.failed', { problem: messageOf(error) });
    return false;
  }
}

/** The route checks the link's signature. An editor needs no password for the draft's pictures. */
async function preview(visit: Visit, serve: Serve): Promise<Response> {
  const response = privately(await serve(visit));
  if (response.ok && visit.request.method !== 'POST') {
    const framed = visit.url.searchParams.has('frame');
    response.headers.append('Set-Cookie', await passCookie('media', visit.settings, framed));
  }
  return response;
}

/** A browser may keep what it could before, but no shared cache may. */
function privately(answer: Response): Response {
  const response = new Response(answer.body, answer);
  const rest = (answer.headers.get('cache-control') ?? 'no-store')
    .split(/\s*,\s*/)
    .filter((directive) => !/^(public|private|s-maxage)/.test(directive));
  response.headers.set('Cache-Control', ['private', ...rest].join(', '));
  response.headers.delete('CDN-Cache-Control');
  response.headers.delete('Cloudflare-CDN-Cache-Control');
  return response;
}

function turnAway({ request, url, address, hosting }: Visit): Response {
  const error = 'This site is private. Sign in at /gate/login.';
  if (url.pathname.startsWith('/api/'))
    return Response.json({ error }, { status: 401, headers: CHALLENGE });
  if (url.pathname.startsWith('/media/') || !['GET', 'HEAD'].includes(request.method))
    return refusal(401, error, CHALLENGE);
  // The cookie belongs to one host, and needs HTTPS.
  const origin = originOf(address.site, hosting);
  const login = `/gate/login?return=${encodeURIComponent(url.pathname + url.search)}`;
  return redirect(302, origin === url.origin ? login : origin + login, {
    'Cache-Control': 'private, no-store',
  });
}
