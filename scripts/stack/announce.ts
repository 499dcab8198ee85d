import { defaultLocaleOf, urlOf } from '#src/sites/addresses.ts';
import { SITES } from '#src/sites/sites.ts';

export function announce(port: number, cms: { url: string | undefined; demo: boolean }): void {
  const hosting = { environment: 'local', port: String(port) } as const;
  const rows = [
    [
      'Console',
      `http://localhost:${port}/ops  (sign in with OPS_TOKEN, from .dev.vars or your environment)`,
    ],
    [
      cms.demo ? 'Demo CMS' : 'CMS',
      `${cms.url}${cms.demo ? '  (change a heading and publish)' : ''}`,
    ],
    ...SITES.map((site) => [site.name, urlOf(site, defaultLocaleOf(site), '', hosting)]),
  ];
  console.log(`\n${rows.map(([name = '', url]) => `  ${name.padEnd(17)}${url}`).join('\n')}\n`);
}

export function closeOnSignal(close: () => Promise<unknown>): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void close().finally(() => process.exit(0)));
  }
}
