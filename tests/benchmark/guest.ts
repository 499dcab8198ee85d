import lighthouse from 'lighthouse';
import { writeFileSync } from 'node:fs';
import { median, spread, type Figure } from './figures.ts';
import { SITE, withPhone } from './phone.ts';

const PAGES = { home: '', 'rooms list': '/rooms', room: '/rooms/ocean-suite' };
const CATEGORIES = { performance: 99, accessibility: 100, 'best-practices': 100, seo: 100 };
const RUNS = 3;

export function guest({ folder }): Promise<Figure[]> {
  return withPhone(async ({ debuggingPort }) => {
    const figures = [];
    for (const [name, path] of Object.entries(PAGES))
      figures.push(...(await audit(name, SITE + path, debuggingPort, folder)));
    return figures;
  });
}

async function audit(name, url, port, folder): Promise<Figure[]> {
  const runs = [];
  // The first run only has the pictures resized.
  for (let run = 0; run <= RUNS; run++)
    runs.push((await lighthouse(url, { port, logLevel: 'error' })).lhr);
  runs.shift();
  writeFileSync(`${folder}/lighthouse-${name.replace(' ', '-')}.json`, JSON.stringify(runs.at(-1)));
  const scores = Object.keys(CATEGORIES).map((id) =>
    Math.round(100 * median(runs.map((run) => run.categories[id].score))),
  );
  const [lcp, cls] = ['largest-contentful-paint', 'cumulative-layout-shift'].map((id) =>
    runs.map((run) => run.audits[id].numericValue),
  );
  const wanted = Object.values(CATEGORIES);
  return [
    {
      measure: `Lighthouse mobile, ${name}`,
      value: `${scores.join(' / ')}; performance ${spread(runs.map((run) => 100 * run.categories.performance.score))}`,
      target: wanted.join(' / '),
      met: scores.every((score, index) => score >= wanted[index]),
    },
    {
      measure: `LCP, ${name}`,
      value: `${(median(lcp) / 1000).toFixed(2)} s`,
      target: 'under 1.5 s',
      met: median(lcp) < 1500,
      samples: lcp,
    },
    {
      measure: `CLS, ${name}`,
      value: median(cls).toFixed(4),
      target: 'under 0.01',
      met: median(cls) < 0.01,
      samples: cls,
    },
  ];
}
