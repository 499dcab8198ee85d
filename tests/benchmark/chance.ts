/** The same choices on every run: Park and Miller's generator. */
export function seeded(seed: number) {
  let state = seed;
  const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return {
    random,
    pick: <Value>(values: Value[]) => values[Math.floor(random() * values.length)],
    /** Picks the nth value about 1/n as often as the first, as Zipf's law has it. */
    skewed:
      <Value>(values: Value[]) =>
      () =>
        values[Math.floor((values.length + 1) ** random()) - 1],
  };
}
