import { CROP_SIZES, type Drawing } from '../content/model.ts';
import { mix, tint } from './colour.ts';
import { paletteOf, type Hour, type Palette } from './palettes.ts';
import { ellipse, svg } from './shapes.ts';

/** Both crops are this tall, with x = 0 in the middle. They differ in how far they reach sideways. */
export const HEIGHT = 1080;

type Stop = readonly [offset: number, colour: string, opacity?: number];

const DAYLIGHT = {
  day: { sun: '#fffdf2', warmth: 0.22, dark: 0, low: 0.5, high: 0.62 },
  golden: { sun: '#fff5d9', warmth: 0.42, dark: 0.03, low: 0.14, high: 0.34 },
  dusk: { sun: '#ffedc9', warmth: 0.45, dark: 0.26, low: 0, high: 0.05 },
} as const;

export const LAMPLIGHT = '#ffd68f';

/** What the parts of one picture share: its chance, its light and its paints. */
export class Stage {
  /** The distance from the middle to either side. */
  readonly edge: number;
  readonly palette: Palette;
  readonly hour: Hour;
  /** Which of a scene's three compositions to draw. */
  readonly layout: number;
  readonly mirrored: boolean;
  readonly zenith: string;
  readonly haze: string;
  readonly horizon: string;
  readonly sea: string;
  readonly sun: string;
  /** Scenes are lit from the left; mirroring gives the other side. */
  sunX: number;
  /** How far up the sky the sun stands, from 0 (setting) to 1. */
  readonly altitude: number;
  readonly #definitions = new Map<string, string>();
  #state = 0;

  constructor({ scene, site, seed, crop }: Drawing) {
    for (const letter of `${scene} ${site}`)
      this.#state = Math.imul(this.#state, 31) + letter.charCodeAt(0);
    // Counted round cycles of 2, 3 and 5, not drawn by lot, so that neighbours never look alike.
    // A step of ten counts as seven, so that seeds numbered in tens go round all three as well.
    const count = Math.abs(Math.trunc(seed));
    const turn = (count % 10) + Math.floor(count / 10) * 7 + Math.floor(this.between(0, 30));
    this.#state ^= Math.imul(seed, 0x9e3779b1);
    this.palette = paletteOf(site);
    const { usualHour } = this.palette;
    const hours = [
      'day',
      'golden',
      'dusk',
      usualHour === 'dusk' ? 'golden' : 'day',
      usualHour,
    ] as const;
    this.hour = hours[turn % hours.length] ?? usualHour;
    // Slips by one every third seed, or a grid of three would repeat down its columns.
    this.layout = (turn + Math.floor(turn / 3)) % 3;
    this.mirrored = turn % 2 === 1;
    this.edge = (HEIGHT * CROP_SIZES[crop].width) / CROP_SIZES[crop].height / 2;
    [this.zenith, this.haze, this.horizon, this.sea] = this.palette[this.hour];
    this.sun = DAYLIGHT[this.hour].sun;
    this.sunX = this.across(this.between(-0.36, -0.16));
    this.altitude = this.between(DAYLIGHT[this.hour].low, DAYLIGHT[this.hour].high);
  }

  /** Mulberry32. No part may draw more often in one crop, or the two would show different places. */
  between(low: number, high: number): number {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let bits = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return low + (((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * (high - low);
  }

  chance(probability: number): boolean {
    return this.between(0, 1) < probability;
  }

  pick<T>(first: T, ...others: T[]): T {
    return others[Math.floor(this.between(-1, others.length))] ?? first;
  }

  /** An x from -1 to 1. The narrow crop draws things closer together, and lets the ends go. */
  across(share: number): number {
    return share * (this.edge * 0.75 + 240);
  }

  lit(surface: string): string {
    const { warmth, dark } = DAYLIGHT[this.hour];
    return mix(
      tint(surface, mix('#ffffff', this.horizon, warmth)),
      mix(this.palette.ink, this.haze, 0.18),
      dark,
    );
  }

  shaded(surface: string, depth = 0.4): string {
    return mix(
      this.lit(surface),
      mix(this.palette.ink, this.zenith, 0.4 * (1 - depth) ** 2),
      depth,
    );
  }

  /** A surface near the lamps, which keep it warm after dark. */
  indoors(surface: string, depth = 0): string {
    const light =
      this.hour === 'dusk'
        ? mix(tint(surface, '#fbdfba'), this.palette.ink, 0.05)
        : this.lit(surface);
    return mix(light, mix(this.palette.ink, '#80502f', 0.75 * (1 - depth)), depth);
  }

  /** A colour seen through the air, from 0 (at hand) to 1 (lost in the haze). */
  distant(colour: string, distance: number): string {
    return mix(
      colour,
      mix(mix(this.zenith, this.haze, 0.4 + distance * 0.6), this.horizon, distance * 0.4),
      distance,
    );
  }

  downward(...stops: Stop[]): string {
    return this.#gradient('linearGradient', 'x2="0" y2="1"', stops);
  }

  sideways(...stops: Stop[]): string {
    return this.#gradient('linearGradient', '', stops);
  }

  /** A soft pool of light or shadow: a gradient costs far less than a blur. */
  glow(x: number, y: number, rx: number, ry: number, colour: string, strength: number): string {
    const stops: Stop[] = [
      [0, colour, 1],
      [0.25, colour, 0.68],
      [0.5, colour, 0.3],
      [0.75, colour, 0.08],
      [1, colour, 0],
    ];
    return ellipse(x, y, rx, ry, this.#gradient('radialGradient', '', stops), strength);
  }

  within(outline: string, ...drawing: string[]): string {
    return `<g clip-path="${this.#define('clipPath', '', `<path d="${outline}"/>`)}">${drawing.join('')}</g>`;
  }

  definitions(): string {
    return `<defs>${[...this.#definitions].map(([markup, id]) => markup.replace(' ', ` id="${id}" `)).join('')}</defs>`;
  }

  #gradient(element: string, attributes: string, stops: Stop[]): string {
    const markup = stops.map(
      ([offset, colour, opacity = 1]) =>
        svg`<stop offset="${offset}" stop-color="${colour}" stop-opacity="${opacity}"/>`,
    );
    return this.#define(element, attributes, markup.join(''));
  }

  #define(element: string, attributes: string, content: string): string {
    const markup = `<${element} ${attributes}>${content}</${element}>`;
    const id = this.#definitions.get(markup) ?? `d${this.#definitions.size}`;
    this.#definitions.set(markup, id);
    return `url(#${id})`;
  }
}
