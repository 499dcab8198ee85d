export type Point = readonly [x: number, y: number];

/** Writes markup with its numbers rounded, which keeps the SVG quick to parse. */
export function svg(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  const rounded = values.map((value) =>
    typeof value === 'number' ? Math.round(value * 100) / 100 : value,
  );
  return parts.reduce((markup, part, index) => `${markup}${rounded[index - 1] ?? ''}${part}`);
}

/** Calls `make` with values spread evenly from 0 to 1. */
export function spread<T>(count: number, make: (t: number, index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index / Math.max(1, count - 1), index));
}

export function repeat(count: number, draw: (t: number, index: number) => string): string {
  return spread(count, draw).join('');
}

export function through(points: Point[]): string {
  return `M${points.map(([x, y]) => svg`${x} ${y}`).join(' ')}`;
}

export function path(outline: string, fill: string, opacity = 1): string {
  return svg`<path d="${outline}" fill="${fill}" fill-opacity="${opacity}"/>`;
}

export function polygon(points: Point[], fill: string, opacity = 1): string {
  return path(through(points), fill, opacity);
}

export function stroke(outline: string, colour: string, width: number, opacity = 1): string {
  return svg`<path d="${outline}" fill="none" stroke="${colour}" stroke-width="${width}" stroke-opacity="${opacity}" stroke-linecap="round"/>`;
}

export function rect(
  x: number,
  y: number,
  width: number,
  height: number,
  fill: string,
  radius = 0,
): string {
  return svg`<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}"/>`;
}

export function ellipse(
  x: number,
  y: number,
  rx: number,
  ry: number,
  fill: string,
  opacity = 1,
): string {
  return svg`<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${fill}" fill-opacity="${opacity}"/>`;
}

/** Sets down a drawing that was made around the origin. A negative scale mirrors it. */
export function place(x: number, y: number, scale: number, ...drawing: string[]): string {
  return svg`<g transform="translate(${x} ${y}) scale(${scale} ${Math.abs(scale)})">${drawing.join('')}</g>`;
}

/** The outline of a sliver that tapers at both ends, such as a ripple. */
export function sliver(x: number, y: number, reach: number, depth: number): string {
  return svg`M${x - reach} ${y}q${reach} ${-depth} ${reach * 2} 0q${-reach} ${depth} ${-reach * 2} 0z`;
}

/** The outline of a round-headed opening, centred on `x`. */
export function arch(x: number, top: number, radius: number, bottom: number): string {
  return svg`M${x - radius} ${bottom}V${top + radius}a${radius} ${radius} 0 0 1 ${radius * 2} 0V${bottom}z`;
}

/** Angles are in radians, clockwise from straight up. */
export function step([x, y]: Point, angle: number, distance: number): Point {
  return [x + Math.sin(angle) * distance, y - Math.cos(angle) * distance];
}
