import type { Send } from './fetch-anywhere.ts';
import { WorkerClient } from './worker-client.ts';

/** Whether this address leads to a healthy Savoy Edge. It sends no token, since it may not. */
export async function answersAt(url: string, send: Send): Promise<boolean> {
  try {
    const response = await new WorkerClient(url, { send }).asGuest('/api/health');
    // Another site may well have a health route of the same name.
    const ours = /\btotal;dur=/.test(response.headers.get('server-timing') ?? '');
    return (await response.text()) === '{"status":"ok"}' && ours;
  } catch {
    return false;
  }
}
