import type { ClientOptions } from '#src/cms/client.ts';
import type { CmsConnection } from '#src/cms/delivery.ts';
import type { Log } from '#src/log.ts';
import { bareShell } from '#src/load/shell.ts';
import { unavailable, type Shown } from '#src/load/load-page.ts';
import type { View } from '#src/load/view.ts';
import { thirdPartyHeaders } from '#src/templates/third-parties.ts';
import type { Settings } from '../runtime/settings.ts';
import { unstoredHeaders } from '../runtime/cache-headers.ts';

/** All that making a page takes from outside, so that it can run in workerd or in a simulation. */
export interface Renderer {
  settings: Settings;
  connection: CmsConnection;
  clientOptions?: () => ClientOptions;
  log: Log;
  /** Astro. Of its headers only the content security policy is kept. */
  renderView: (view: View) => Promise<Response>;
}

export interface Rendered extends Pick<Shown, 'status' | 'degraded'> {
  body: ArrayBuffer;
  headers: Record<string, string>;
}

/** The whole body is made before anything is sent, so half a page is never stored. */
export async function render(shown: Shown, renderer: Renderer): Promise<Rendered> {
  try {
    const response = await renderer.renderView(shown.view);
    if (response.status !== 200) throw new Error(`Astro answered ${response.status}.`);
    const policy = response.headers.get('content-security-policy');
    const headers = {
      'Content-Type': 'text/html; charset=utf-8',
      ...(policy && thirdPartyHeaders(policy, shown.view)),
    };
    return {
      status: shown.status,
      degraded: shown.degraded,
      body: await response.arrayBuffer(),
      headers,
    };
  } catch (error) {
    if (shown.view.body.template === 'error') throw error;
    return render(unavailable(bareShell(shown.view.page), error), renderer);
  }
}

/** A page for one request alone, such as a draft or a refused form. */
export async function renderUnstored(shown: Shown, renderer: Renderer): Promise<Response> {
  const { status, body, headers } = await render(shown, renderer);
  return new Response(body, { status, headers: { ...headers, ...unstoredHeaders(status) } });
}
