// Miniflare's own EMAIL binding always succeeds. This one lets a test read the mail, or refuse it.
import { Response, type Request, type V4WorkerOptions } from 'miniflare';

/** Gets what the Worker passes to `EMAIL.send()`. To throw is to fail that call. */
export type MailService = (email: unknown) => void;

const SCRIPT = `
import { WorkerEntrypoint } from 'cloudflare:workers';
export default class extends WorkerEntrypoint {
  async send(email) {
    const answer = await this.env.SERVICE.fetch('http://localhost/', { method: 'POST', body: JSON.stringify(email) });
    if (!answer.ok) throw new Error(await answer.text());
    return { messageId: crypto.randomUUID() };
  }
}`;

/** Options to lay over the site's Worker, and the Worker that they then name. */
export function mailThrough(service: MailService | undefined): {
  options: object;
  workers: V4WorkerOptions[];
} {
  if (!service) return { options: {}, workers: [] };
  const SERVICE = async (request: Request): Promise<Response> => {
    try {
      service(await request.json());
      return new Response();
    } catch (error) {
      return new Response(String(error), { status: 503 });
    }
  };
  const worker = {
    name: 'mail',
    compatibilityDate: '2026-11-01',
    modules: true,
    script: SCRIPT,
    serviceBindings: { SERVICE },
  };
  return { options: { email: undefined, serviceBindings: { EMAIL: 'mail' } }, workers: [worker] };
}
