import type { Crawl } from './crawl.ts';
import type { Layout } from './layout.ts';

export function describeExport(
  source: string,
  layout: Layout,
  { counts, redirects, missing, failures }: Crawl,
  { onQueries, wildcards }: { onQueries: number; wildcards: number },
): string {
  const section = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? ['', title, ...lines.map((line) => `  ${line}`)] : [];
  return [
    `Exported from ${source} at ${new Date().toISOString()}.`,
    `Pages: ${counts.pages}. Other files: ${counts.files}. Redirects: ${redirects.length}.`,
    ...section(
      'Serve the folder as the root of any static server:',
      layout.sites.map(
        (site) => `${site.name.padEnd(17)}${layout.baseOf(site)}/${site.defaultLocale}/`,
      ),
    ),
    ...section('These need the Worker:', [
      'search results, and sending a form',
      'new publishes, previews and the console',
      'the login gate and the security headers: whoever reaches these files can read them',
      `redirects that depend on a query (${onQueries} here), and those that Umbraco makes after a rename`,
      `redirects that end in * (${wildcards} here), unless the server reads _redirects`,
    ]),
    ...section('Linked to, but missing on the live site too:', missing.toSorted()),
    ...section('NOT EXPORTED:', failures.toSorted()),
  ].join('\n');
}
