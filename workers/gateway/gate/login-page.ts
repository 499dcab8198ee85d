import { html, raw } from 'hono/html';
import { translate } from '#src/i18n/labels.ts';
import { languageOf } from '#src/i18n/languages.ts';
import { addressOf, defaultLocaleOf } from '#src/sites/addresses.ts';
import type { Visit } from '#workers/runtime/visit.ts';
import { labels } from './gate.labels.ts';
import { REFUSAL_STATUS, type Refusal } from './refusals.ts';

const STYLE = `
*{box-sizing:border-box;margin:0}
body{display:grid;place-items:center;min-height:100svh;padding:1.5rem;font:1rem/1.55 system-ui,sans-serif;color:#1c2533;background:#10233f radial-gradient(120% 70% at 50% 110%,#3d6a8c,#1a365d 55%,#10233f)}
main{width:min(100%,27rem);padding:3rem clamp(1.5rem,7vw,2.75rem) 2rem;border-top:3px solid #c9a96e;background:#fbf9f4;box-shadow:0 1.5rem 4rem #0006;text-align:center}
.name,footer,button{font-size:.78rem;font-weight:600;letter-spacing:.2em;text-transform:uppercase}
.name{color:#7a5f27}
h1{margin:.75rem 0 1rem;font:400 2.1rem/1.15 Georgia,serif;color:#1a365d}
form{display:grid;gap:.5rem;margin-top:2rem;text-align:left}
label{font-size:.9rem;font-weight:600}
input,button{width:100%;min-height:3rem;border-radius:2px}
input{padding:0 .875rem;border:1px solid #767d89;font:inherit}
input[aria-invalid=true]{border-color:#9b1c1c}
button{margin-top:.75rem;border:0;font-family:inherit;color:#fff;background:#1a365d;cursor:pointer}
button:hover{background:#10233f}
:focus-visible{outline:2px solid #1a365d;outline-offset:2px}
#problem{font-size:.9rem;color:#9b1c1c}
footer{margin-top:2rem;color:#5d6572}`;

const HEADERS = {
  'Content-Type': 'text/html; charset=utf-8',
  'Content-Security-Policy':
    "default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'",
  'Cache-Control': 'private, no-store',
  'X-Robots-Tag': 'noindex',
};

/** In the name and language of the page that was asked for. */
export async function loginPage(visit: Visit, back: string, refused?: Refusal): Promise<Response> {
  const { ENVIRONMENT } = visit.settings;
  const { site, locale = defaultLocaleOf(site) } =
    addressOf(new URL(back, visit.url), ENVIRONMENT) ?? visit.address;
  // No overrides: the gate must work while the CMS is down.
  const t = translate(labels, { locale, labelOverrides: {} });
  const page = await html`<!doctype html>
    <html lang="${languageOf(locale).tag}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${t('title')} · ${site.name}</title>
        <link rel="icon" href="/favicons/${site.key}.svg" />
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <main>
          <p class="name">${site.name}</p>
          <h1>${t('title')}</h1>
          <p>${t('lead')}</p>
          <form method="post" action="/api/gate/login">
            <input type="hidden" name="return" value="${back}" />
            <label for="password">${t('password')}</label>
            <input
              id="password"
              name="password"
              type="password"
              autocomplete="current-password"
              aria-invalid="${String(refused === 'wrong')}"
              aria-describedby="problem"
              required
              autofocus
            />
            <p id="problem" role="alert">${refused && t(refused)}</p>
            <button>${t('enter')}</button>
          </form>
          <footer>${ENVIRONMENT}</footer>
        </main>
      </body>
    </html>`;
  return new Response(String(page), {
    status: refused ? REFUSAL_STATUS[refused] : 200,
    headers: HEADERS,
  });
}
