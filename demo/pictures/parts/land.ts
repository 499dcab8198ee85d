import { mix } from '../colour.ts';
import {
  arch,
  path,
  place,
  polygon,
  rect,
  repeat,
  sliver,
  spread,
  stroke,
  svg,
  through,
  type Point,
} from '../shapes.ts';
import { LAMPLIGHT, type Stage } from '../stage.ts';

interface Headland {
  /** Where it meets the sea. It rises from there to the right. */
  tip: number;
  shore: number;
  height: number;
  distance: number;
  houses?: number;
}

export function cypress(x: number, y: number, height: number, colour: string): string {
  return place(x, y, height / 100, path('M-5 0C-16-25-7-70 0-100C7-70 16-25 5 0z', colour));
}

function house(
  stage: Stage,
  [x, y]: Point,
  scale: number,
  distance: number,
  church: boolean,
): string {
  const width = stage.between(24, 42);
  const tall = stage.pick(15, 17, 26);
  const front = stage.distant(
    stage.indoors('#fffaf0', stage.hour === 'dusk' ? 0.25 : 0),
    distance * 0.5,
  );
  const side = stage.distant(stage.shaded('#fffaf0', 0.38), distance * 0.5);
  const roof = stage.distant(stage.lit('#bd5f3d'), distance * 0.7);
  const glass = stage.hour === 'dusk' ? LAMPLIGHT : stage.distant(stage.palette.ink, 0.35);
  const windows = repeat(tall > 20 ? 6 : 3, (_, index) =>
    arch(
      width * (0.2 + (index % 3) * 0.3),
      -tall + 4 + Math.floor(index / 3) * 11,
      1.6,
      -tall + 10.5 + Math.floor(index / 3) * 11,
    ),
  );
  return place(
    x,
    y,
    scale,
    stage.hour === 'dusk' ? stage.glow(width / 2, -8, 50, 34, LAMPLIGHT, 0.3) : '',
    path(svg`M-3 0h${width + 14}l22 5H0z`, stage.palette.ink, 0.25),
    church
      ? rect(-13, -56, 13, 56, front) +
          rect(0, -56, 5, 56, side) +
          path('M-15-56l11-20 11 20z', roof) +
          path(arch(-6.5, -51, 2.6, -41), glass)
      : '',
    rect(0, -tall, width + 11, tall, side),
    rect(0, -tall, width, tall, front),
    path(svg`M-2 ${-tall}l9-8h${width - 3}l9 8z`, roof),
    path(windows, glass),
    cypress(
      width + 17,
      2,
      stage.pick(0.1, 30, 42),
      stage.distant(stage.shaded(stage.palette.leaf, 0.65), distance),
    ),
  );
}

export function headland(
  stage: Stage,
  { tip, shore, height, distance, houses = 0 }: Headland,
): string {
  const { leaf, ink } = stage.palette;
  const run = Math.max(1000 - tip, 400);
  const phase = stage.between(0, 6);
  const face = height * stage.between(0.16, 0.34);
  const rise = (inland: number): number =>
    height *
    (0.46 * Math.tanh(inland / face) + 0.6 * (1 - Math.exp(-inland / (height * 1.7)))) *
    (1 +
      0.06 * Math.sin((inland / height) * 6 + phase) +
      0.025 * Math.sin((inland / height) * 17 + phase * 2));
  const crest = spread(70, (t): Point => [
    tip + t ** 1.7 * run + stage.between(-1, 1) * height * 0.008,
    shore - rise(t ** 1.7 * run) + stage.between(-1, 1) * height * 0.004,
  ]);
  const foot = shore + height * 0.05;
  const outline = through([...crest, [tip + run, foot]]);
  const seen = (colour: string): string => stage.distant(colour, distance);
  const rock = mix('#c99468', stage.horizon, 0.25);
  const spurs = repeat(12, (_, index) => {
    const inland = face * 0.5 + height * 0.2 * (index ** 1.15 + stage.between(-0.45, 0.45));
    const top = rise(inland) * (index < 2 ? 0.95 : stage.between(0.35, 0.62));
    const ridge = spread(9, (t): Point => [
      tip + inland - top * 0.24 * t + stage.between(-1, 1) * top * 0.03,
      shore - top + t * (top + height * 0.05),
    ]);
    const flank = (by: number): Point[] =>
      ridge
        .map(([x, y], at): Point => [x + by * Math.sqrt(at / 8) * stage.between(0.6, 1.2), y])
        .reverse();
    return (
      polygon(
        [...ridge, ...flank(-height * 0.1)],
        stage.downward([0, seen(stage.lit(rock)), 0.75], [1, seen(stage.lit(rock)), 0.15]),
        1 / (1 + index * 0.22),
      ) + polygon([...ridge, ...flank(height * 0.09)], seen(ink), 0.3)
    );
  });
  const terraces = repeat(houses > 0 ? 8 : 0, (t) => {
    const start = face * stage.between(0.9, 1.8) + t * height * 0.3;
    const ledge = spread(24, (u): Point => [
      tip + start + u * run,
      shore -
        rise(start + u * run) * (0.96 - t * 0.42) +
        Math.sin(u * 16 + t * 3) * height * 0.014 +
        u * t * height * 0.16,
    ]);
    const wall = ledge
      .map(([x, y], at): Point => [x, y + height * 0.045 * Math.min(1, at / 2)])
      .reverse();
    return (
      polygon([...ledge, ...wall], seen(stage.shaded(leaf, stage.between(0.1, 0.6))), 0.8) +
      stroke(through(ledge), seen(stage.lit(mix(leaf, '#f4e2a0', 0.45))), height * 0.004, 0.6)
    );
  });
  const village = repeat(houses, (t, index) => {
    // The golden ratio scatters houses evenly, where chance would pile them up.
    const inland =
      face * 1.05 +
      height * (((index * 0.618) % 1) ** 1.3 * houses * 0.036 + stage.between(0, 0.13) + t * 0.1);
    return house(
      stage,
      [tip + inland, shore - rise(inland) * (0.95 - t * 0.4) + stage.between(-5, 5)],
      height / stage.between(470, 620),
      distance,
      index === 5,
    );
  });
  const reflection = through([
    ...spread(30, (t): Point => [
      tip + face * 2 * t ** 2 + stage.between(0, 0.3) * height * t,
      shore + t * height * 0.42,
    ]),
    [tip + run, shore + height * 0.42],
    [tip + run, shore],
  ]);
  return [
    path(reflection, stage.downward([0, seen(ink), 0.55], [1, seen(ink), 0])),
    path(
      outline,
      stage.downward(
        [0, seen(stage.shaded(leaf, 0.1))],
        [0.5, seen(stage.shaded(mix(leaf, '#6b4a3a', 0.4), 0.42))],
        [1, seen(stage.shaded('#6b4a3a', 0.62))],
      ),
    ),
    stage.within(
      outline,
      spurs,
      terraces,
      rect(
        tip,
        shore - height * 0.5,
        run,
        height * 0.55,
        stage.downward([0, stage.haze, 0], [1, stage.distant(ink, 0.9), 0.1 + distance * 0.75]),
      ),
    ),
    village,
    repeat(houses > 0 ? 12 : 0, (t) =>
      place(
        tip - height * 0.08 + t ** 1.5 * run,
        shore + height * (0.012 + t * 0.05),
        (height / 540) * stage.between(0.4, 1.3),
        path('M-34 0l10-18 12-4 8-20 16 4 8 20 16 18z', seen(stage.shaded(rock, 0.78))),
        path('M-34 0l10-18 12-4 8-20 3 18-12 24z', seen(stage.shaded(rock, 0.45))),
      ),
    ),
    path(
      repeat(26, (t) =>
        sliver(
          tip + t * run - 10,
          shore + t * height * 0.05 + stage.between(0, height * 0.02),
          stage.between(0.04, 0.16) * height,
          height * 0.009,
        ),
      ),
      stage.lit('#ffffff'),
      0.6 - distance * 0.5,
    ),
  ].join('');
}

export function mountains(stage: Stage, foot: number, height: number, distance: number): string {
  const phase = stage.between(0, 6);
  const crest = spread(80, (t): Point => {
    const peaks =
      1 - Math.abs(Math.sin(t * 7 + phase)) * 0.36 - Math.abs(Math.sin(t * 19 + phase * 3)) * 0.12;
    // The range dips under the sun, so that the light comes down a valley.
    const x = t * 2000 - 1000;
    return [
      x,
      foot -
        height * peaks * (1 - 0.7 * Math.exp(-(((x - stage.sunX) / 420) ** 2))) +
        stage.between(-2, 2),
    ];
  });
  const colour = stage.shaded(stage.palette.leaf, 0.5);
  return polygon(
    [...crest, [1000, foot + 90], [-1000, foot + 90]],
    stage.downward(
      [0, stage.distant(colour, distance)],
      [0.8, stage.distant(colour, distance + 0.22)],
    ),
  );
}
