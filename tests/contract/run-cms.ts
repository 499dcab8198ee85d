import { execFile } from 'node:child_process';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ApiUser } from '#scripts/commands/cms/management.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';

/** `savoy-edge cms …`, as a developer runs it. */
export function runCms(user: ApiUser, args: string, settings = {}) {
  const env = {
    UMBRACO_API_URL: user.url,
    UMBRACO_CLIENT_ID: user.clientId,
    UMBRACO_CLIENT_SECRET: user.clientSecret,
    ...settings,
  };
  const command = [join(PROJECT_ROOT, 'scripts/savoy-edge.js'), 'cms', ...args.split(' ')];
  return new Promise<{ code: unknown; output: string }>((resolve) => {
    execFile(process.execPath, command, { env, cwd: tmpdir() }, (error, out, err) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, output: out + err }),
    );
  });
}
