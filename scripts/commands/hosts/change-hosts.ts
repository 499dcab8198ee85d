import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { messageOf } from '#src/log.ts';
import { HostSchema, type Account, type Host } from './account.ts';

const SavedSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(1), hosts: v.array(HostSchema) }),
);

export interface Run {
  account: Account;
  apply: boolean;
  /** Where the hosts' former state is saved. */
  folder: string;
  print: (line: string) => void;
}

/** Says whether anything was changed. */
export function giveHosts(hosts: string[], worker: string, run: Run): Promise<boolean> {
  return changeHosts(hosts, (now) => ({ ...now, worker, records: [] }), run);
}

export function restoreHosts(file: string, run: Run): Promise<boolean> {
  if (!existsSync(file)) throw new Error(`There is no file at ${file}.`);
  const saved = v.safeParse(SavedSchema, readFileSync(file, 'utf8').trim());
  if (!saved.success) throw new Error(`${file} is not a file that \`savoy-edge hosts\` saved.`);
  const { hosts } = saved.output;
  const wanted = (now: Host): Host => ({
    ...now,
    worker: undefined,
    ...hosts.find(({ host }) => host === now.host),
    zoneId: now.zoneId,
  });
  return changeHosts(
    hosts.map(({ host }) => host),
    wanted,
    run,
  );
}

/** Lists, saves, then changes. If one host fails, all are put back, so that no site is left split. */
async function changeHosts(
  hosts: string[],
  wantedOf: (now: Host) => Host,
  { account, apply, folder, print }: Run,
): Promise<boolean> {
  const all = await Promise.all(hosts.map((host) => account.read(host)));
  const changing = all.filter((now) => leadsTo(now) !== leadsTo(wantedOf(now)));
  for (const now of all) {
    const next = changing.includes(now) ? leadsTo(wantedOf(now)) : 'no change';
    print(`${now.host}\n  now:  ${leadsTo(now)}\n  then: ${next}`);
  }
  if (changing.length === 0 || !apply) {
    print(
      changing.length > 0
        ? '\nNothing was changed. Add --apply to do this.'
        : '\nNothing to change.',
    );
    return false;
  }

  const file = join(folder, `hosts-before-${new Date().toISOString().replace(/[:.]/g, '-')}.json`);
  const saved = `${JSON.stringify({ version: 1, hosts: changing }, null, 2)}\n`;
  writeFileSync(file, saved, { flag: 'wx', flush: true });
  const wayBack = `savoy-edge hosts restore "${file}" --apply`;
  print(`\nSaved what they were. Keep that file: the way back is\n  ${wayBack}\n`);
  try {
    for (const now of changing) {
      await account.write(wantedOf(now));
      print(`Changed ${now.host}.`);
    }
  } catch (error) {
    const undone = await Promise.allSettled(changing.map((before) => account.write(before)));
    const broken = changing
      .filter((_, at) => undone[at]?.status === 'rejected')
      .map(({ host }) => host);
    const outcome =
      broken.length > 0
        ? `${broken.join(', ')} could not be put back, and MAY BE DOWN. Run ${wayBack}`
        : 'Every host is as it was.';
    throw new Error(`${messageOf(error)}\n${outcome}`, { cause: error });
  }
  return true;
}

function leadsTo({ worker, records }: Host): string {
  if (worker) return `the Worker ${worker}`;
  const each = records.map(
    ({ type, content, proxied }) => `${type} ${content}${proxied ? ' (proxied)' : ''}`,
  );
  return each.sort().join(', ') || 'no record';
}
