import { Hono, type Context } from 'hono';
import { HOME_PAGE } from '#src/cms/routes.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Commands } from '../commands/commands.ts';
import { CommandError } from '../commands/schemas.ts';
import type { Store } from '../store/store.ts';
import type { Page } from '../store/tree.ts';
import { editorPage, type Opened } from './editor-page.ts';
import { pageViewScript, renderForm } from './page-view.ts';
import { editedProperties, type Form } from './text-fields.ts';
import { cultureFor, editorPath } from './tree-view.ts';

const FIRST_SITE = 'savoy-palace';
const MISSING = 'That page or language does not exist, or is in the recycle bin.';
const POLICY = [
  "default-src 'self'",
  'img-src data:',
  "style-src 'unsafe-inline'",
  'frame-src http://localhost:* http://*.localhost:*',
  "frame-ancestors 'none'",
].join('; ');

/** The editor's page: `/?id=…&culture=…`, which posts to itself. */
export function editorRoutes(store: Store, commands: Commands): Hono {
  const app = new Hono();
  const missing = (c: Context): Response | Promise<Response> =>
    c.html(editorPage(store, undefined, { error: MISSING }), 404);

  app.use('/', async (c, next) => {
    c.header('Cache-Control', 'no-store');
    c.header('Content-Security-Policy', POLICY);
    await next();
  });

  app.get('/', (c) => {
    const opened = open(c, store);
    if (!opened) return missing(c);
    return c.html(editorPage(store, opened, { published: c.req.query('published') !== undefined }));
  });

  // Where a preview's edit link leads in a real backoffice.
  app.get('/umbraco/section/content/workspace/document/edit/:id/:culture', (c) =>
    c.redirect(`/?${new URLSearchParams(c.req.param()).toString()}`),
  );

  app.get('/page-view.js', async (c) =>
    c.body(await pageViewScript(), 200, { 'Content-Type': 'text/javascript' }),
  );
  app.post('/page-view', async (c) => {
    const opened = open(c, store);
    return opened ? renderForm(opened, await formOf(c), store) : c.json({ error: MISSING }, 404);
  });

  app.post('/', async (c) => {
    const form = await formOf(c);
    const opened = open(c, store);
    if (!opened) return missing(c);
    const { page, culture, draft } = opened;
    const properties = editedProperties(draft, form, store);
    const command = { id: page.id, culture, name: form.name, properties };
    const { previewUrl } = store.options;
    try {
      if (form.action === 'preview') {
        if (!previewUrl) throw new CommandError('Preview is not set up.');
        commands.save(command);
        return c.redirect(await previewUrl(page.id, culture), 303);
      }
      commands.publish(command);
      return c.redirect(`${editorPath(page, culture)}&published`, 303);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      return c.html(editorPage(store, opened, { error: error.message, form }), error.status);
    }
  });
  return app;
}

async function formOf(c: Context): Promise<Form> {
  return Object.fromEntries(new URLSearchParams(await c.req.text()));
}

function open(c: Context, store: Store): Opened | undefined {
  const { id, culture: code } = c.req.query();
  const page = id === undefined ? defaultPage(store) : store.tree.find(id);
  if (!page || page.trashed) return undefined;
  const culture =
    code === undefined ? cultureFor(page, store.options.cultures[0]) : store.culture(code);
  const draft = culture && page.drafts.get(culture);
  return culture && draft ? { page, culture, draft } : undefined;
}

function defaultPage({ routes, tree, options }: Store): Page | undefined {
  const view = { culture: options.cultures[0], preview: true };
  const root = routes.root(siteByKey(FIRST_SITE)?.root ?? '', view) ?? tree.roots[0];
  return root?.children.find(({ contentType }) => contentType === HOME_PAGE) ?? root;
}
