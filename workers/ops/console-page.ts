// The console's layout. It has no JavaScript, and hono/html escapes whatever is put in it.
import { html } from 'hono/html';
import { themeAssets } from '#src/layouts/theme-assets.ts';
import stylesheet from './styles/console.scss?url';

export type Html = ReturnType<typeof html>;

/** The navigation. A page whose title, or `section`, is one of these names is marked as current. */
const SECTIONS = [
  ['Cache & Purge', '/ops'],
  ['Notices', '/ops/notices'],
  ['Enquiries', '/ops/enquiries'],
] as const;

/** The workshop's too. */
const THEME = 'savoy-palace';

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy':
    "default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'Cache-Control': 'private, no-store',
  'X-Robots-Tag': 'noindex',
};

/** Plain elements in `content` are styled, and console-parts.ts has tables and figures. */
export async function consolePage(
  title: string,
  content: Html,
  status = 200,
  section = title,
): Promise<Response> {
  const signedOut = status === 401 || status === 429;
  const page = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Savoy Edge</title>
        <link rel="icon" href="/favicons/savoy-signature.svg" />
        <link rel="stylesheet" href="${themeAssets(THEME).stylesheet}" />
        <link rel="stylesheet" href="${stylesheet}" />
      </head>
      <body>
        <header class="masthead inverse">
          <p class="masthead__name">Savoy Edge</p>
          ${signedOut ? '' : navigation(section)}
        </header>
        <main class="console ${signedOut ? 'console--narrow' : ''}">
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
  return new Response(String(page), { status, headers: HEADERS });
}

function navigation(current: string): Html {
  return html`<nav class="masthead__sections" aria-label="Console">
      ${SECTIONS.map(
        ([name, path]) =>
          html`<a href="${path}" aria-current="${name === current ? 'page' : 'false'}">${name}</a>`,
      )}
    </nav>
    <form class="masthead__leave" method="post" action="/ops/sign-out">
      <button class="secondary">Sign out</button>
    </form>`;
}
