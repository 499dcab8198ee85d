import { Hono } from 'hono';
import type { Commands } from './commands.ts';
import { CommandError } from './schemas.ts';

/** `POST /demo/<command>`, where `emptyBin` is `empty-bin`. */
export function commandRoutes(commands: Commands): Hono {
  const app = new Hono();
  for (const [name, command] of Object.entries(commands)) {
    // Every command parses its own input, whatever its declared type.
    const run = command as (input: unknown) => unknown;
    const path = `/${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    app.post(path, async (c) => c.json((await run(bodyOf(await c.req.text()))) ?? {}));
    app.all(path, (c) => c.json({ error: `Send this command with POST.` }, 405, { Allow: 'POST' }));
  }
  return app;
}

function bodyOf(text: string): unknown {
  try {
    return JSON.parse(text || '{}');
  } catch (error) {
    throw new CommandError(`The body is not JSON. ${String(error)}`);
  }
}
