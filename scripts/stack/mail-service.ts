// Miniflare's own EMAIL binding always succeeds. This one lets a test read the mail, or refuse it.
import { Response, type Request, type V4WorkerOptions } from 'miniflare';
import { messageOf } from '#src/log.ts';

/** Gets what the Worker passes to `EMAIL.send()`. To throw is to fail that call, with the error's `code`. */
export type MailService = (email: unknown) => void;

const SCRIPT = `
import { WorkerEntrypoint } from 'cloudflare:workers';
export default class extends WorkerEntrypoint {
  async send(email) {
    const answer = await this.env.SERVICE.fetch('http://localhost/', { method: 'POST', body: JSON.stringify(email) });
    if (!answer.ok) throw Object.assign(new Error(), await answer.json());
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
      const code = error instanceof Error && 'code' in error ? error.code : undefined;
      return Response.json({ message: messageOf(error), code }, { status: 503 });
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
