import { join } from 'node:path';
import { createViteServer } from 'vitest/node';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Figure } from './figures.ts';

export async function hitRatio(): Promise<Figure[]> {
  const vite = await createViteServer({
    configFile: join(PROJECT_ROOT, 'vitest.config.ts'),
    server: { middlewareMode: true, ws: false, watch: null },
    // It needs workerd, and only a search would call it: the simulation brings its own renderer.
    plugins: [
      { name: 'no-adapter', load: (id) => (id.endsWith('/astro-renderer.ts') ? '' : null) },
    ],
    optimizeDeps: { noDiscovery: true },
  });
  try {
    const { replayDay } = await vite.ssrLoadModule('/tests/benchmark/replayed-day.ts');
    const day = await replayDay();
    const ratio = 1 - day.renders / day.requests;
    return [
      {
        measure: `Hit ratio over a day: ${day.requests} requests, ${day.publishes} publishes`,
        value: `${(ratio * 100).toFixed(2)} % (${day.renders} renders of ${day.pages} pages, from cold)`,
        target: '99 %',
        met: ratio >= 0.99 && day.failures === 0,
        samples: day,
      },
    ];
  } finally {
    await vite.close();
  }
}
