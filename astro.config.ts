import cloudflare from '@astrojs/cloudflare';
import react from '@astrojs/react';
import { defineConfig } from 'astro/config';
import { createHash } from 'node:crypto';
import { afterLoad } from './scripts/build/after-load-directive.ts';
import { checkedLanguages } from './scripts/build/checked-languages.ts';
import { leanFonts } from './scripts/build/lean-fonts.ts';
import { redirectsPlugin } from './scripts/build/redirects-plugin.ts';
import { scriptGraph } from './scripts/build/script-graph.ts';
import { staticHeaders } from './scripts/build/static-headers.ts';
import { CONSENT_SCRIPT } from './src/consent/consent-script.ts';
import { SPECULATION_RULES } from './src/layouts/speculation-rules.ts';

export default defineConfig({
  output: 'server',
  adapter: cloudflare({
    imageService: 'passthrough',
    inspectorPort: false,
    // Set by `savoy-edge dev`.
    configPath: process.env.SAVOY_WRANGLER_CONFIG,
  }),
  // No island suspends, and a stream for each costs more than its markup.
  integrations: [
    react({ experimentalDisableStreaming: true }),
    afterLoad,
    leanFonts,
    checkedLanguages,
    staticHeaders,
  ],
  session: false,
  devToolbar: { enabled: false },
  markdown: { syntaxHighlight: false },
  security: {
    csp: {
      directives: [
        "default-src 'self'",
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'none'",
        "frame-ancestors 'self'",
      ],
      // Astro hashes only the scripts that it bundles.
      scriptDirective: {
        hashes: [CONSENT_SCRIPT, SPECULATION_RULES].map(
          (script) => `sha256-${createHash('sha256').update(script).digest('base64')}` as const,
        ),
      },
      // Focal points are style attributes.
      styleDirective: {
        resources: [
          { resource: "'self'", kind: 'element' },
          { resource: "'unsafe-inline'", kind: 'attribute' },
        ],
      },
    },
  },
  vite: {
    plugins: [redirectsPlugin(), scriptGraph],
    define: { __LOCAL_BUILD__: JSON.stringify(!process.env.CLOUDFLARE_ENV) },
    build: {
      rolldownOptions: {
        output: {
          // Named after its route, the stylesheet would have `..` in its URL, which firewalls block.
          assetFileNames: ({ names: [name = ''] }) =>
            `_astro/${name.includes('..') ? 'site' : '[name]'}.[hash][extname]`,
        },
      },
    },
  },
});
