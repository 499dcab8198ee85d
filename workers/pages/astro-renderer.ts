import { handle } from '@astrojs/cloudflare/handler';
import type { Log } from '../../src/log.ts';
import { cmsConnectionOf, settingsOf } from '../settings.ts';
import type { Background } from '../telemetry/log.ts';
import type { Renderer } from './renderer.ts';

export function astroRenderer(env: Env, background: Background, log: Log): Renderer {
  const settings = settingsOf(env);
  return {
    settings,
    connection: cmsConnectionOf(settings),
    log,
    renderView(view) {
      // The adapter hands this object to the route as `locals.cfContext`, and calls only waitUntil.
      const context = { view, waitUntil: (work: Promise<unknown>) => background.waitUntil(work) };
      // The view holds the address, so Astro's router never sees a guest's path.
      return handle(
        new Request(new URL('/', view.page.url)),
        env,
        context as unknown as ExecutionContext,
      );
    },
  };
}
