import { existsSync } from 'node:fs';
import type { ApiUser } from './management.ts';

const FILE = '.dev.vars';
const NEEDED = ['UMBRACO_API_URL', 'UMBRACO_CLIENT_ID', 'UMBRACO_CLIENT_SECRET'];

/** From the environment, to which it first adds whatever else `.dev.vars` sets. */
export function readApiUser(): ApiUser {
  if (existsSync(FILE)) process.loadEnvFile(FILE);
  const [url, clientId, clientSecret] = NEEDED.map((name) => process.env[name]);
  if (!url || !clientId || !clientSecret) {
    const missing = NEEDED.filter((name) => !process.env[name]).join(', ');
    throw new Error(
      `Set ${missing} in the environment or ${FILE}. docs/umbraco.md shows how to make an API user.`,
    );
  }
  if (!isWebAddress(url)) throw new Error('UMBRACO_API_URL must be an http or https URL.');
  const { CF_ACCESS_CLIENT_ID: id, CF_ACCESS_CLIENT_SECRET: secret } = process.env;
  const headers =
    id && secret ? { 'CF-Access-Client-Id': id, 'CF-Access-Client-Secret': secret } : undefined;
  return { url, clientId, clientSecret, headers };
}

export function isWebAddress(text: string): boolean {
  return /^https?:$/.test(URL.parse(text)?.protocol ?? '');
}
