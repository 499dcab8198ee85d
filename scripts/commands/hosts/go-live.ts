import { REHEARSAL_HOSTS } from '#src/sites/rehearsal.ts';
import type { Environment } from '#src/sites/site.ts';
import { hostsOf } from '#scripts/environments.ts';
import { answersAt } from '#scripts/remote/answers-at.ts';
import type { Send } from '#scripts/remote/fetch-anywhere.ts';
import { giveHosts, type Run } from './change-hosts.ts';

const REHEARSAL = `https://${REHEARSAL_HOSTS[0]}`;

export async function rehearse(run: Run): Promise<void> {
  if (await giveHosts(REHEARSAL_HOSTS, 'savoy-edge-production', run))
    run.print(`\nOnce its certificate is issued, run \`savoy-edge doctor ${REHEARSAL}\`.`);
}

export async function cutOver(environment: Environment, run: Run, send: Send): Promise<void> {
  const hosts = hostsOf(environment);
  const live = `https://${hosts[0]}`;
  if (run.apply && environment === 'production' && !(await answersAt(live, send))) {
    for (const host of REHEARSAL_HOSTS) {
      if (await answersAt(`https://${host}`, send)) continue;
      throw new Error(
        `Production does not answer at https://${host}, so nothing was changed. Deploy it, and run \`savoy-edge hosts rehearse\` first.`,
      );
    }
  }
  if (await giveHosts(hosts, `savoy-edge-${environment}`, run))
    run.print(`\nNow run \`savoy-edge doctor ${live}\`.`);
}
