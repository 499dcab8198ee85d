function channels(colour: string): number[] {
  return [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
}

function combine(a: string, b: string, blend: (a: number, b: number) => number): string {
  const other = channels(b);
  const bytes = channels(a).map((value, index) => Math.round(blend(value, other[index] ?? 0)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** Colours are `#rrggbb`. An amount of 0 gives `from`, and 1 gives `to`. */
export function mix(from: string, to: string, amount: number): string {
  const share = Math.min(1, Math.max(0, amount));
  return combine(from, to, (a, b) => a + (b - a) * share);
}

/** How a surface looks under a coloured light. */
export function tint(surface: string, light: string): string {
  return combine(surface, light, (a, b) => (a * b) / 255);
}
