import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { DemoCmsOptions } from '#demo/cms/options.ts';
import { startDemoCms, type RunningDemoCms } from '#demo/cms/server.ts';
import { siteEnvironment } from '#src/sites/site-environment.ts';
import { previewLink, previewToken } from '#workers/render/preview/preview-link.ts';
import { randomSecret, type LocalSettings } from './local-settings.ts';

/** The demo CMS, wired to the sites on `sitePort`, and the settings that point them at it. */
export async function startDemo(
  ports: { cms: number; site: number },
  given: LocalSettings,
  options: DemoCmsOptions = {},
): Promise<RunningDemoCms & { settings: LocalSettings }> {
  const apiKey = given.UMBRACO_API_KEY ?? randomSecret();
  const { REVALIDATE_SECRET: secret, PREVIEW_SECRET: previewSecret } = given;
  const demo = await startDemoCms({
    port: ports.cms,
    apiKey,
    sitePort: ports.site,
    webhook: { url: `http://127.0.0.1:${ports.site}/api/webhooks/umbraco`, secret },
    ...(previewSecret && previewsOn(ports.site, previewSecret)),
    ...options,
  });
  // The demo has the roots that this process sees, whichever environment the Worker plays.
  const SITE_ENVIRONMENT = siteEnvironment ?? 'local';
  return {
    ...demo,
    settings: { SITE_ENVIRONMENT, ...given, UMBRACO_API_URL: demo.url, UMBRACO_API_KEY: apiKey },
  };
}

function previewsOn(port: number, secret: string): DemoCmsOptions {
  return {
    previewUrl: (id, culture) => previewLink(`http://localhost:${port}`, { id, culture }, secret),
    renderUnsaved: async (id, culture, document) =>
      fetch(`http://127.0.0.1:${port}/api/preview`, {
        method: 'POST',
        headers: {
          Authorization: `Bearer ${await previewToken({ id, culture }, secret, 'unsaved')}`,
          'Content-Type': 'application/json',
        },
        body: JSON.stringify(document),
      }),
  };
}

/** Draws the demo's pictures while the build runs and a newcomer reads. It ends with this process. */
export function drawAhead(): void {
  const program = fileURLToPath(import.meta.resolve('#demo/pictures/draw-ahead.ts'));
  const child = fork(program, { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] });
  child.unref();
  child.channel?.unref();
}
