import { html, raw } from 'hono/html';
import { urlOf } from '#src/sites/addresses.ts';
import { placeOf } from '#src/cms/routes.ts';
import type { Store } from '../store/store.ts';
import { lineageOf, type Page, type Version } from '../store/tree.ts';
import { STYLES } from './styles.ts';
import { fieldGroups, type Form, type TextField } from './text-fields.ts';
import { editorPath, nameOf, treeView, type Html } from './tree-view.ts';

export interface Opened {
  page: Page;
  culture: string;
  draft: Version;
}

interface Outcome {
  published?: boolean;
  error?: string;
  /** What was typed, so that an error loses none of it. */
  form?: Form;
}

const DEFAULT_SITE_PORT = 4321;
const LANGUAGES = new Intl.DisplayNames('en', { type: 'language' });

export function editorPage(store: Store, opened: Opened | undefined, outcome: Outcome): Html {
  const culture = opened?.culture ?? store.options.cultures[0];
  const error =
    outcome.error && html`<p class="notice notice--error" role="alert">${outcome.error}</p>`;
  const pane =
    opened &&
    store.options.renderUnsaved &&
    html`<aside id="page" aria-label="Page view"></aside>
      <script type="module" src="/page-view.js"></script>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="data:," />
        <title>${opened?.draft.name ?? 'No such page'} · Demo CMS</title>
        ${raw(`<style>${STYLES}</style>`)}
      </head>
      <body>
        <header class="masthead">
          <a href="/">Savoy Edge demo CMS</a>
          <p>A stand-in for Umbraco. All of its content is invented, and a restart restores it.</p>
        </header>
        <div class="columns">
          <main>
            ${error} ${opened ? formView(store, opened, outcome) : html`<h1>No such page</h1>`}
          </main>
          ${pane} ${treeView(store.tree.roots, opened?.page, culture)}
        </div>
      </body>
    </html>`;
}

function formView(store: Store, opened: Opened, { published, form }: Outcome): Html {
  const { page, culture, draft } = opened;
  const url = siteUrl(store, opened);
  const trail = lineageOf(page)
    .slice(0, -1)
    .map((ancestor) => nameOf(ancestor, culture));
  const languages = [...page.drafts.keys()].map(
    (each) =>
      html`<a href="${editorPath(page, each)}" ${each === culture && html`aria-current="true"`}
        >${LANGUAGES.of(each.replace(/-.*/, ''))}</a
      >`,
  );
  const groups = fieldGroups(page, draft, store).map(
    ({ title, fields }) =>
      html`<fieldset>
        <legend>${title}</legend>
        ${fields.map((field) => fieldView({ ...field, value: form?.[field.name] ?? field.value }, culture))}
      </fieldset>`,
  );
  return html`<p class="trail">${trail.join(' / ')}</p>
    <h1 lang="${culture}">${draft.name}</h1>
    <div class="languages">${languages} ${stateView(store, opened)}</div>
    ${published && html`<p class="notice" role="status">Published. The site will show it in a moment.</p>`}
    <p class="hint">
      Change a heading, and the page follows. Publish, and guests see it too. Headings may hold
      &lt;em&gt;, &lt;strong&gt; and &lt;br&gt;.
    </p>
    <form
      method="post"
      action="${editorPath(page, culture)}"
      data-item="${page.id}"
      data-culture="${culture}"
    >
      ${groups}
      <div class="actions">
        <p class="hint" id="not-editable" role="status" hidden>
          The demo edits only headings. In Umbraco, that click opens its own field.
        </p>
        <button name="action" value="publish">Publish</button>
        ${store.options.previewUrl && html`<button name="action" value="preview">Preview</button>`}
        ${url && html`<a href="${url}">View on the site</a>`}
      </div>
    </form>`;
}

function fieldView(field: TextField, culture: string): Html {
  const { name, label, value, hint, multiline, blocks = [], property = name } = field;
  const described = hint && html`aria-describedby="${name}-hint"`;
  const attributes = html`id="${name}" name="${name}" lang="${culture}" ${described}
  data-blocks="${blocks.join(' ')}" data-property="${property}"`;
  // A text input would drop line breaks from its value.
  const control =
    multiline || value.includes('\n')
      ? html`<textarea ${attributes} rows="2">${`\n${value}`}</textarea>`
      : html`<input type="text" ${attributes} value="${value}" />`;
  return html`<label for="${name}">${label}</label>${control}
    ${hint && html`<p class="hint" id="${name}-hint">${hint}</p>`}`;
}

function stateView(store: Store, { page, culture, draft }: Opened): Html {
  const live = store.routes.of(page, { culture, preview: false });
  if (!live) return html`<span class="state">Not live</span>`;
  if (page.published.get(culture) !== draft)
    return html`<span class="state">Live, with a newer draft</span>`;
  return html`<span class="state state--live">Live</span>`;
}

function siteUrl(store: Store, { page, culture }: Opened): string | undefined {
  const route = store.routes.of(page, { culture, preview: false });
  if (!route) return undefined;
  const item = { id: page.id, contentType: page.contentType, route };
  const { pageUrl, sitePort = DEFAULT_SITE_PORT } = store.options;
  if (pageUrl) return pageUrl(item, culture);
  const place = placeOf(item, culture);
  return (
    place &&
    urlOf(place.site, place.locale, place.path, { environment: 'local', port: String(sitePort) })
  );
}
