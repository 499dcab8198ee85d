export interface Figure {
  measure: string;
  value: string;
  target?: string;
  met?: boolean;
  /** The raw numbers, for the JSON. */
  samples?: unknown;
}

export function median(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function percentile(values: number[], rank: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * rank) / 100) - 1];
}

/** The median, and the least and the most: "12 (9–15)". */
export function spread(values: number[]) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)];
  return `${middle.toFixed(0)} (${least.toFixed(0)}–${most.toFixed(0)})`;
}

/** Takes turns, so that a change in the machine's speed falls on every contender alike. */
export async function interleaved(
  rounds: number,
  contenders: Record<string, () => Promise<number>>,
) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, [] as number[]]));
  for (let round = -1; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const value = await run();
      // The first round only warms the compilers.
      if (round >= 0) samples[name].push(value);
    }
  }
  const medians = Object.fromEntries(
    Object.entries(samples).map(([name, values]) => [name, median(values)]),
  );
  return { samples, medians };
}

export async function millisecondsOf(work: () => Promise<unknown>) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}
