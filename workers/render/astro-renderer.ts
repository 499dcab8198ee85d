import { createApp } from 'astro/app/entrypoint';
import type { Log } from '#src/log.ts';
import { cmsConnectionOf, settingsOf } from '../runtime/settings.ts';
import type { Background } from '../runtime/telemetry/log.ts';
import type { Renderer } from './renderer.ts';

// Not the adapter's handler, which streams: a page is stored whole, and a string costs less.
const app = createApp({ streaming: false });

export function astroRenderer(env: Env, background: Background, log: Log): Renderer {
  const settings = settingsOf(env);
  return {
    settings,
    connection: cmsConnectionOf(settings),
    log,
    async renderView(view) {
      // The view holds the address, so Astro's router never sees a guest's path.
      const request = new Request(new URL('/', view.page.url));
      return app.render(request, {
        routeData: app.isDev() ? (await app.devMatch('/'))?.routeData : app.match(request),
        locals: { page: view.page, view },
        waitUntil: (work) => background.waitUntil(work),
      });
    },
  };
}
