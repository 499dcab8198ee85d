import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { httpsOnly } from '../ops/access.ts';
import type { Routes } from '../runtime/visit.ts';

/** Paths that belong to the Worker itself, and never to the CMS. */
export const ROUTED_PATH = /^\/(api|ops|gate)(\/|$)|^\/robots\.txt$/;

const features = import.meta.glob<Hono<Routes>>('../**/*.routes.ts', {
  eager: true,
  import: 'routes',
});

export const router = new Hono<Routes>()
  .use('/ops/*', httpsOnly)
  .notFound((c) => c.json({ error: `There is no ${c.req.method} route at this address.` }, 404))
  .onError((error) => {
    if (error instanceof HTTPException) return error.getResponse();
    throw error;
  });

for (const routes of Object.values(features)) router.route('/', routes);
