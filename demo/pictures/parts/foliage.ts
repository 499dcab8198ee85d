import { mix } from '../colour.ts';
import { arch, ellipse, path, polygon, repeat, step, stroke, svg, type Point } from '../shapes.ts';
import type { Stage } from '../stage.ts';
import { green, leaflet, line, side, stem } from './leaves.ts';

function frond(
  stage: Stage,
  from: Point,
  angle: number,
  length: number,
  bend: number,
  shade: number,
): string {
  // Far fronds get fewer, broader leaflets: finer ones only cost time and bytes.
  const pairs = Math.round(Math.min(28, 11 + length / 22));
  const joints = stem(from, angle, length, bend, pairs);
  const comb = (turn: number): string =>
    joints
      .slice(1)
      .map(({ at, angle: along, t }) => {
        const reach =
          length * 0.24 * Math.sin(0.45 + t * 2.3) * (1 + 0.1 * Math.sin(t * 211 + angle * 40));
        return leaflet(
          at,
          along + turn * (1.05 - t * 0.75),
          reach,
          (length * 0.55) / pairs,
          reach * 0.36,
        );
      })
      .join('');
  return (
    path(comb(1), green(stage, shade + 0.1)) +
    path(comb(-1), green(stage, shade - 0.06)) +
    stroke(line(joints), green(stage, shade - 0.12), length * 0.007)
  );
}

export function palm(
  stage: Stage,
  x: number,
  y: number,
  height: number,
  lean: number,
  shade: number,
): string {
  const trunk = stem([x, y], lean * 1.5, height, -lean * 1.2, 34);
  const girth = (t: number): number => height * (0.011 + 0.011 * (1 - t) ** 3);
  const top = trunk.at(-1)?.at ?? [x, y];
  const bark = stage.shaded('#8c6c4e', shade * 0.95);
  const left = side(trunk, (t) => -girth(t));
  return [
    polygon([...left, ...side(trunk, girth).reverse()], bark),
    polygon([...left, ...side(trunk, (t) => -girth(t) * 0.4).reverse()], stage.horizon, 0.22),
    stroke(
      left
        .map(([ringX, ringY], index) => svg`M${ringX} ${ringY}l${girth(index / 33) * 1.7} 2`)
        .join(''),
      stage.palette.ink,
      height * 0.002,
      0.3,
    ),
    ellipse(top[0], top[1], height * 0.02, height * 0.028, green(stage, shade + 0.1)),
    repeat(13, (t, index) => {
      const angle = (0.12 + (1 - t) * 2) * (index % 2 ? 1 : -1) + stage.between(-0.12, 0.12);
      return frond(
        stage,
        top,
        angle,
        height * stage.between(0.3, 0.38),
        Math.sign(angle) * (0.8 + t * 0.6),
        shade + 0.15 - t * 0.3,
      );
    }),
  ].join('');
}

/** A spray of bougainvillea, or of plain leaves. */
export function spray(
  stage: Stage,
  from: Point,
  angle: number,
  length: number,
  bend: number,
  flowering = true,
): string {
  const joints = stem(from, angle, length, bend, Math.round(length / 15));
  const leaves = joints.map(({ at, angle: along }, index) =>
    path(
      leaflet(
        at,
        along + (index % 2 ? 1 : -1) * stage.between(0.5, 1.2),
        stage.between(28, 46),
        15,
      ),
      green(stage, stage.between(0.25, 0.85)),
    ),
  );
  const flowers = joints
    .filter(() => flowering && stage.chance(0.6))
    .map(({ at, t }) => {
      const heart = step(at, stage.between(0, 6.3), stage.between(0, 34) * (1.1 - t));
      const turn = stage.between(0, 2);
      return path(
        repeat(5, (_, index) => leaflet(heart, turn + index * 1.26, 16, 10)),
        stage.lit(
          mix(
            stage.palette.bloom,
            stage.pick('#ffffff', stage.palette.cloth),
            stage.between(0, 0.35),
          ),
        ),
      );
    });
  return stroke(line(joints), green(stage, 0.85), 2.5) + leaves.join('') + flowers.join('');
}

/** A rounded mass of leaves, lit from its upper left. */
export function shrub(
  stage: Stage,
  [x, y]: Point,
  radius: number,
  shade: number,
  distance = 0,
  flowering = false,
): string {
  const leaves = (count: number, reach: number, shift: number): string =>
    repeat(count, () => {
      const angle = stage.between(-1.8, 1.8) * (1 + shift * 1.8);
      const at = step(
        [x - radius * shift * 0.6, y - radius * shift],
        angle,
        radius * reach * stage.between(shift > 0 ? 0.02 : 0.7, 1) ** 0.5,
      );
      return leaflet(at, angle + stage.between(-0.7, 0.7), radius * 0.12 + 7, radius * 0.05 + 3);
    });
  const tone = (by: number): string => stage.distant(green(stage, shade + by), distance);
  return [
    distance > 0
      ? ''
      : stage.glow(
          x + radius * 0.5,
          y + radius * 0.3,
          radius * 1.9,
          radius * 0.3,
          stage.palette.ink,
          0.6,
        ),
    path(
      arch(x, y - radius * 0.88, radius * 0.9, y + radius * 0.26),
      stage.downward([0, tone(0.08)], [1, tone(0.26)]),
    ),
    path(leaves(50, 0.9, 0), tone(0.12)),
    path(
      repeat(14, (t) =>
        leaflet(
          [x + (t - 0.5) * radius * 1.7, y + radius * 0.2],
          3.14 - (t - 0.5) * 2 + stage.between(-0.6, 0.6),
          radius * 0.2,
          radius * 0.09,
        ),
      ),
      tone(0.26),
    ),
    path(leaves(46, 0.62, 0.24), tone(0)),
    path(leaves(20, 0.42, 0.4), tone(-0.18)),
    repeat(flowering ? 9 : 0, () => {
      const heart = step(
        [x, y - radius * 0.1],
        stage.between(-1.6, 1.6),
        radius * stage.between(0.25, 0.85),
      );
      const petals = repeat(10, (t, index) =>
        leaflet(
          step(heart, index * 2.4, radius * 0.085 * Math.sqrt(t)),
          index * 2.4,
          radius * 0.085,
          radius * 0.065,
        ),
      );
      return path(
        petals,
        stage.distant(
          stage.lit(mix(stage.palette.bloom, '#ffffff', stage.between(0, 0.5))),
          distance,
        ),
      );
    }),
  ].join('');
}

/** Fronds that lean in from the top corner on one side (-1 or 1). */
export function overhang(stage: Stage, corner: number): string {
  return repeat(4, (t) =>
    frond(
      stage,
      [corner * (stage.edge + 70), -50],
      -corner * (1.4 + t * 1.2),
      stage.between(260, 340) + stage.edge * 0.28,
      -corner * (0.75 - t * 0.3),
      0.9 - t * 0.1,
    ),
  );
}
