// Everything that Umbraco does not have: the commands and the editor's page.
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import type { Commands } from './commands/commands.ts';
import { commandRoutes } from './commands/routes.ts';
import { CommandError } from './commands/schemas.ts';
import { editorRoutes } from './editor/routes.ts';
import type { Store } from './store/store.ts';
import type { Webhooks } from './webhooks.ts';

const MAX_BODY_MEGABYTES = 64;

interface Backoffice {
  store: Store;
  commands: Commands;
  webhooks: Webhooks;
  stats: () => { requests: number };
}

export function createBackoffice({ store, commands, webhooks, stats }: Backoffice): Hono {
  const app = new Hono();
  app.post(
    '*',
    async (c, next) => {
      if (isCrossOrigin(c.req.raw)) {
        return c.json({ error: 'The demo CMS takes no commands from another origin.' }, 403);
      }
      await next();
      // So that whoever asks the site next finds that it has heard of the change.
      if (!['/demo/faults', '/page-view'].includes(c.req.path)) await webhooks.answered();
      return undefined;
    },
    bodyLimit({
      maxSize: MAX_BODY_MEGABYTES * 2 ** 20,
      onError: (c) => c.json({ error: `The body is larger than ${MAX_BODY_MEGABYTES} MB.` }, 413),
    }),
  );
  app.get('/demo/stats', (c) => c.json(stats()));
  app.route('/demo', commandRoutes(commands));
  app.route('/', editorRoutes(store, commands));
  app.notFound((c) => c.json({ error: `The demo CMS has no ${c.req.method} ${c.req.path}.` }, 404));
  app.onError((error, c) =>
    c.json({ error: error.message }, error instanceof CommandError ? error.status : 500),
  );
  return app;
}

/** Commands need no password, so a page on another site must not be able to send one. */
function isCrossOrigin({ headers, url }: Request): boolean {
  const site = headers.get('Sec-Fetch-Site');
  if (site) return site !== 'same-origin' && site !== 'none';
  const origin = headers.get('Origin');
  return origin !== null && URL.parse(origin)?.host !== new URL(url).host;
}
