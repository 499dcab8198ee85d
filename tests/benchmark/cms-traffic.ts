import { startStack } from '#scripts/stack.ts';
import type { Figure } from './figures.ts';
import { replayingCms } from './replaying-cms.ts';
import { HOME } from './throughput.ts';

const CASES = [
  ['home page miss', HOME, 1],
  ['room miss', `${HOME}/rooms/ocean-suite`, 1],
  ['list miss', `${HOME}/rooms`, 2],
  ['hit', HOME, 0],
];

export async function traffic(): Promise<Figure[]> {
  const cms = await replayingCms();
  const stack = await startStack({ settings: { UMBRACO_API_URL: cms.url } });
  const figures = [];
  for (const [name, path, allowed] of CASES) {
    const rounds = await cms.record(async () => (await stack.fetch(path)).text());
    const value = `${rounds.flat().length} reads, rounds: ${rounds.length}`;
    figures.push({
      measure: `CMS traffic, ${name}`,
      value,
      target: `rounds: ${allowed}`,
      met: rounds.length <= allowed,
      samples: rounds,
    });
  }
  await stack.close();
  cms.close();
  return figures;
}
