import { Command } from 'commander';
import { copyInWords, duration, PageSourcesSchema } from '#workers/freshness/status.ts';
import type { ChangeReport, PageSources } from '#workers/freshness/status.ts';
import { NOT_YET, statusWhen, waitOption, type Status } from '#scripts/remote/cache-status.ts';
import { urlOption, WorkerClient } from '#scripts/remote/worker-client.ts';

const CHANGES_SHOWN = 5;
const LINES_SHOWN = 6;

interface Options {
  url: string;
  wait: number;
  json?: boolean;
}

export const command = new Command('status')
  .description('Show the latest changes. Exits 0 when all are live, and 2 when any is not.')
  .argument('[page]', 'show instead which content this URL or path depends on')
  .addOption(urlOption())
  .addOption(waitOption('for every change to be live', 0))
  .option('--json', 'print the Worker’s answer as it is')
  .action(async (page: string | undefined, { url, wait, json }: Options) => {
    const worker = new WorkerClient(url);
    // An editor's words must not steer the terminal.
    const print = (answer: object, lines: string[]): void =>
      console.log(
        json
          ? JSON.stringify(answer, null, 2)
          : lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n'),
      );
    if (page) {
      const path = `/api/cache/sources?url=${encodeURIComponent(page)}`;
      const sources = await worker.call('GET', path, PageSourcesSchema);
      return print(sources, sourceLines(sources));
    }
    const { done, status } = await statusWhen(worker, wait, isWell);
    print(status, statusLines(status));
    if (!done) process.exitCode = NOT_YET;
  });

function isWell({ pending, problems, comparedAt }: Status): boolean {
  return pending === 0 && problems.length === 0 && comparedAt !== null;
}

function statusLines(status: Status): string[] {
  const { pending, oldestPendingMs, comparedAt, items, files, purgeTokens } = status;
  return [
    pending > 0
      ? `${pending} pending, the oldest for ${duration(oldestPendingMs)}.`
      : 'Every known change is live.',
    ...status.problems.map((problem) => `Problem: ${problem}`),
    `Last comparison: ${comparedAt ?? 'never'} (${items} items, ${files} media files).`,
    ...(status.copy ? [`Content copy: ${copyInWords(status.copy, Date.now())}`] : []),
    `Purge calls in hand: ${purgeTokens}.`,
    ...status.changes.slice(0, CHANGES_SHOWN).flatMap(changeLines),
  ];
}

function changeLines(change: ChangeReport): string[] {
  const { id, heardAt, cause, state, liveAfterMs, attempts, changed, dropped } = change;
  const outcome = liveAfterMs === null ? state : `live after ${duration(liveAfterMs)}`;
  const some = (lines: string[]): string[] =>
    lines.length > LINES_SHOWN ? [...lines.slice(0, LINES_SHOWN), '…'] : lines;
  return [
    '',
    `${id}  ${heardAt}  ${cause}  ${outcome}  attempts: ${attempts}`,
    ...some(changed).map((line) => `   ${line}`),
    `   Dropped ${some(dropped).join(', ')}`,
  ];
}

function sourceLines({ url, status, groups, sources }: PageSources): string[] {
  return [
    `${url} answers ${status}. It is dropped with ${groups.join(', ')}, and when any of these changes:`,
    ...sources.map(
      ({ name, type, site, tags }) =>
        `  ${name} (${[type, site].filter(Boolean).join(', ') || tags.join(', ')})`,
    ),
  ];
}
