import type { AstroIntegration } from 'astro';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { ENVIRONMENTS } from '../../src/sites/site.ts';
import { securityHeaders } from '../../workers/runtime/security-headers.ts';

/** A developer's own page in `public/` may have scripts and styles, so sources are not limited. */
const POLICY = "base-uri 'none'; frame-ancestors 'self'";

/** Static files never pass through the Worker: developers.cloudflare.com/workers/static-assets/headers */
export const staticHeaders: AstroIntegration = {
  name: 'static-headers',
  hooks: {
    'astro:build:done'({ dir }) {
      const environment = ENVIRONMENTS.find((name) => name === process.env.CLOUDFLARE_ENV);
      const headers = {
        ...securityHeaders(environment ?? 'local'),
        'Content-Security-Policy': POLICY,
      };
      const file = new URL('_headers', dir);
      const own = existsSync(file) ? readFileSync(file, 'utf8').toLowerCase() : '';
      // Cloudflare would join two values with a comma, so one in public/_headers stands alone.
      const lines = Object.entries(headers)
        .filter(([name]) => !own.includes(`${name.toLowerCase()}:`))
        .map(([name, value]) => `  ${name}: ${value}\n`);
      // A second rule for one pattern would replace the first.
      appendFileSync(
        file,
        `\n${/^\/\*\s*$/m.test(own) ? 'https://:host/*' : '/*'}\n${lines.join('')}`,
      );
    },
  },
};
