/// <reference types="vitest/config" />
import react from '@astrojs/react';
import { getViteConfig } from 'astro/config';
import { afterLoad } from './scripts/build/after-load-directive.ts';
import { redirectsPlugin } from './scripts/build/redirects-plugin.ts';
import { testFiles } from './scripts/checks/test-kinds.ts';

const KINDS = ['unit', 'unit-isolated', 'integration'] as const;

// Without the Cloudflare adapter: unit tests run in Node, and the rest start workerd themselves.
export default getViteConfig(
  {
    plugins: [redirectsPlugin()],
    test: {
      projects: KINDS.map((name) => ({
        extends: true,
        test: { name, include: testFiles(name), isolate: name !== 'unit' },
      })),
      testTimeout: 90_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 45_000, interval: 100 } },
      // One more than the cores of a small machine: integration tests also wait on timers.
      maxWorkers: 3,
    },
  },
  {
    configFile: false,
    integrations: [react(), afterLoad],
    devToolbar: { enabled: false },
    logLevel: 'error',
  },
);
