// Addresses that browsers and services ask for unbidden. A file in public/ never reaches the Worker.
import { isWithin } from '#src/sites/addresses.ts';
import { refusal } from '../runtime/responses.ts';
import type { Visit } from '../runtime/visit.ts';
import { isListed } from './redirects/follow.ts';

/** Each with the end of its name in public/favicons/, after the site's key. */
const ICONS: [RegExp, string][] = [
  [/^\/favicon\.ico$/, '.ico'],
  [/^\/favicon\.svg$/, '.svg'],
  [/^\/apple-touch-icon(-\d{2,4}x\d{2,4})?(-precomposed)?\.png$/, '-touch.png'],
];
const ICON_SECONDS = 86_400;

/** Nothing for any other request. Like the files themselves, it needs neither the gate nor the CMS. */
export async function serveWellKnown(visit: Visit): Promise<Response | undefined> {
  const { request, address, url, env } = visit;
  if (address.locale || !['GET', 'HEAD'].includes(request.method)) return undefined;
  const ending = ICONS.find(([pattern]) => pattern.test(address.path))?.[1];
  if (!(ending || isWithin(address.path, '/.well-known')) || isListed(visit)) return undefined;
  const icon =
    ending && (await env.ASSETS.fetch(new URL(`/favicons/${address.site.key}${ending}`, url)));
  if (!icon || !icon.ok) return refusal(404, 'No such file.');
  const response = new Response(icon.body, icon);
  response.headers.set('Cache-Control', `public, max-age=${ICON_SECONDS}`);
  return response;
}
