// `#site-environment` in the Worker. The sites are made once, as it starts, before any request.
import { env } from 'cloudflare:workers';

// Not through settings.ts, so that nothing which imports the sites can load before this.
export const siteEnvironment: string | undefined =
  Reflect.get(env, 'SITE_ENVIRONMENT') || Reflect.get(env, 'ENVIRONMENT');
