// Addresses that browsers and services ask for unbidden. A file in public/ never reaches the Worker.
import type { MediaFile } from '#src/cms/fields/index.ts';
import { barePage } from '#src/page/context.ts';
import { defaultLocaleOf, isWithin } from '#src/sites/addresses.ts';
import { cachedShell } from '../render/cached-shell.ts';
import { refusal } from '../runtime/responses.ts';
import type { Visit } from '../runtime/visit.ts';
import { isListed } from './redirects/follow.ts';

/** Each with the end of its name in public/favicons/, and the kinds of upload that may stand for it. */
const ICONS: [RegExp, string, string[]][] = [
  [/^\/favicon\.ico$/, '.ico', ['ico', 'png', 'svg']],
  [/^\/favicon\.svg$/, '.svg', ['svg']],
  [/^\/apple-touch-icon(-\d{2,4}x\d{2,4})?(-precomposed)?\.png$/, '-touch.png', ['png']],
];
const ICON_SECONDS = 86_400;

/** Nothing for any other request. It passes by the gate, and answers while the CMS is down. */
export async function serveWellKnown(visit: Visit): Promise<Response | undefined> {
  const { request, address, url, env } = visit;
  if (address.locale || !['GET', 'HEAD'].includes(request.method)) return undefined;
  const [, ending, kinds = []] = ICONS.find(([pattern]) => pattern.test(address.path)) ?? [];
  if (!(ending || isWithin(address.path, '/.well-known')) || isListed(visit)) return undefined;
  const uploaded = ending && (await uploadedIcon(visit));
  if (uploaded && kinds.includes(uploaded.extension))
    return new Response(null, { status: 302, headers: { Location: uploaded.href } });
  const icon =
    ending && (await env.ASSETS.fetch(new URL(`/favicons/${address.site.key}${ending}`, url)));
  if (!icon || !icon.ok) return refusal(404, 'No such file.');
  const response = new Response(icon.body, icon);
  response.headers.set('Cache-Control', `public, max-age=${ICON_SECONDS}`);
  return response;
}

/** From the stored shell. What the gate keeps in, it does not name. */
async function uploadedIcon(visit: Visit): Promise<MediaFile | undefined> {
  const { address, hosting, settings, log } = visit;
  if (settings.GATE_ENABLED) return undefined;
  const { site } = address;
  const bare = barePage({ site, locale: defaultLocaleOf(site), hosting }, '', log);
  return (await cachedShell(visit, bare)).page.brand?.favicon;
}
