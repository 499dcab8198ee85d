import { Command, Option } from 'commander';
import { mkdirSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { ensureBuilt } from '#scripts/build.ts';
import { traffic } from './cms-traffic.ts';
import { contentCopy } from './content-copy.ts';
import { firstPictures } from './first-pictures.ts';
import { guest } from './guest.ts';
import { hitRatio } from './hit-ratio.ts';
import { interactions } from './interactions.ts';
import { nextPage } from './next-page.ts';
import { pageLoad } from './page-load.ts';
import { publishLatency } from './publish-latency.ts';
import { scale } from './scale.ts';
import { storm } from './storm.ts';
import { hit, startup, uncached } from './throughput.ts';
import { umbraco } from './umbraco.ts';

const PARTS = {
  uncached,
  hit,
  startup,
  traffic,
  guest,
  pageLoad,
  nextPage,
  interactions,
  publishLatency,
  umbraco,
  hitRatio,
  scale,
  contentCopy,
  storm,
  firstPictures,
};

const {
  peer,
  only,
  out: folder,
} = new Command('npm run bench --')
  .option(
    '--peer <url>',
    'in place of Next.js, a server on loopback that renders the same home page from the same reads',
  )
  .addOption(
    new Option('--only <parts...>', 'run only these')
      .choices(Object.keys(PARTS))
      .default(Object.keys(PARTS)),
  )
  .option('--out <folder>', 'for the JSON, CPU profiles and Lighthouse reports', '.cache/benchmark')
  .parse()
  .opts();

ensureBuilt();
mkdirSync(folder, { recursive: true });
const figures = [];
for (const part of only) {
  console.error(`Measuring: ${part}`);
  const measured = await PARTS[part]({ peer, folder });
  for (const { measure, value } of measured) console.error(`  ${measure}: ${value}`);
  figures.push(...measured);
}

const machine = `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;
writeFileSync(
  `${folder}/results.json`,
  JSON.stringify({ date: new Date().toISOString(), machine, figures }, null, 2),
);
console.log(`\n${machine}\n\n| Measure | Result | Target | Met |\n|---|---|---|---|`);
for (const { measure, value, target = '', met } of figures) {
  console.log(
    `| ${measure} | ${value} | ${target} | ${met === undefined ? '' : met ? 'yes' : 'NO'} |`,
  );
}
console.log(`\nWritten to ${folder}/results.json`);
process.exit(0);
