// The console's layout. It has no JavaScript, and hono/html escapes whatever is put in it.
import { html, raw } from 'hono/html';

export type Html = ReturnType<typeof html>;

const STYLE = `
:root{color-scheme:light dark;font:15px/1.5 system-ui,sans-serif;--line:color-mix(in srgb,CanvasText 18%,Canvas);--tint:color-mix(in srgb,CanvasText 4%,Canvas)}
body{margin:0}
header{display:flex;flex-wrap:wrap;gap:.5rem 1.5rem;align-items:center;padding:.75rem 1.5rem;background:#1a365d;color:#fff}
header a{color:inherit;padding:.25rem 0}header nav{display:flex;gap:1.5rem;flex:1}header form{margin:0}
main{max-width:76rem;margin:auto;padding:1.5rem}
h1{font:400 2rem Georgia,serif}h2{font-size:1.1rem;margin-top:2rem}
form{display:flex;flex-wrap:wrap;gap:.5rem;align-items:end;margin:.75rem 0}
label{display:grid;gap:.25rem}
input,select,textarea,button{font:inherit;padding:.4rem .75rem;border:1px solid GrayText;border-radius:4px;box-sizing:border-box;max-width:100%}
button{cursor:pointer}
table{width:100%;border-collapse:collapse}th,td{padding:.5rem;border-bottom:1px solid var(--line);text-align:left;vertical-align:top}
code,pre{overflow-wrap:anywhere;white-space:pre-wrap;font-size:.85em}
.scroll{overflow-x:auto}
.notice{padding:.75rem 1rem;border-left:4px solid #c9a96e;background:var(--tint)}
.figures{display:flex;flex-wrap:wrap;gap:1rem}.figures>*{padding:.75rem 1.25rem;border:1px solid var(--line);border-radius:6px;background:var(--tint)}.figures dd{margin:0;font-size:1.5rem}`;

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

const NAVIGATION = html`<nav aria-label="Console">
    <a href="/ops">Cache &amp; Purge</a><a href="/ops/enquiries">Enquiries</a>
  </nav>
  <form method="post" action="/ops/sign-out"><button>Sign out</button></form>`;

/** Classes for `content`: `notice`, `scroll` around a table, and `figures` on a `<dl>` of `<div>`s. */
export async function consolePage(title: string, content: Html, status = 200): Promise<Response> {
  const page = await html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Savoy Edge</title>
        ${raw(`<style>${STYLE}</style>`)}
      </head>
      <body>
        <header>
          <strong>Savoy Edge</strong>${status === 401 || status === 429 ? '' : NAVIGATION}
        </header>
        <main>
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;
  const headers = {
    'Content-Type': 'text/html; charset=utf-8',
    'Content-Security-Policy': POLICY,
    'Cache-Control': 'private, no-store',
    'X-Robots-Tag': 'noindex',
  };
  return new Response(String(page), { status, headers });
}
