import { rehearsedBy, toLive, toRehearsal } from '#src/sites/rehearsal.ts';
import { rawSetting } from '../runtime/settings.ts';

type Serve = (request: Request, env: Env, ctx: ExecutionContext) => Promise<Response>;

/**
 * Answers a rehearsal host as its live host would, from the same cache and objects. So what was
 * checked there is what guests get, and the cache is warm at the cut-over.
 */
export function withRehearsal(serve: Serve): Serve {
  return async (request, env, ctx) => {
    if (rawSetting(env, 'ENVIRONMENT') !== 'production') return serve(request, env, ctx);
    const url = new URL(request.url);
    if (!rehearsedBy(url.hostname)) return serve(request, env, ctx);

    const live = new Request(toLive(request.url), request);
    // Only this host's own pages may pass for the live host's.
    const origin = live.headers.get('origin');
    if (origin) live.headers.set('Origin', origin === url.origin ? toLive(origin) : 'null');
    const answer =
      url.pathname === '/robots.txt'
        ? new Response('User-agent: *\nDisallow: /\n')
        : await serve(live, env, ctx);
    const response = new Response(answer.body, answer);
    const location = answer.headers.get('location');
    if (location) response.headers.set('Location', toRehearsal(location));
    response.headers.set('X-Robots-Tag', 'noindex');
    return response;
  };
}
