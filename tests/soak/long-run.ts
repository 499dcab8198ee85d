// What `npm run soak` bundles and runs, with its options as JSON.
import { MUTATIONS } from './mutations.ts';
import { soak } from './soak.ts';

const { actions, seed, without, shrink } = JSON.parse(process.argv[2]!);
const cpu = () => `${Math.round(process.cpuUsage().user / 1e6)} s of CPU`;
let reported = 0;

try {
  const tally = await soak({
    ...{ actions, seed, shrinks: shrink, copiesOneIn: 3 },
    ...(without && MUTATIONS[without]!()),
    onProgress(sofar) {
      if (sofar.actions >= reported + 500)
        console.log(`${(reported = sofar.actions)} actions in ${cpu()}…`);
    },
  });
  const hours = (tally.simulatedMs / 3_600_000).toFixed(1);
  console.log(
    `Seed ${seed}: ${tally.actions} actions and ${tally.faults} faults in ${hours} simulated hours. ` +
      `Nothing was stale: ${tally.pagesCompared} cached pages after healing, ` +
      `${tally.changesChecked} changes and ${tally.pagesComparedLive} pages when logged live, ` +
      `${tally.copiesCompared} pages from the copy, ${tally.coldVisits} visits in cold outages. ` +
      `It took ${cpu()}.`,
  );
} catch (error) {
  console.error(`Seed ${seed} failed. ${error.message}`);
  process.exitCode = 1;
}
