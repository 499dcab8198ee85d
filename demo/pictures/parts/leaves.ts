import { mix } from '../colour.ts';
import { spread, step, svg, through, type Point } from '../shapes.ts';
import type { Stage } from '../stage.ts';

export interface Joint {
  at: Point;
  angle: number;
  t: number;
}

/** A stem that bends more towards its tip, as under its own weight. */
export function stem(
  from: Point,
  angle: number,
  length: number,
  bend: number,
  joints = 16,
): Joint[] {
  let at = from;
  return spread(joints, (t) => {
    const joint = { at, angle: angle + bend * t ** 1.4, t };
    at = step(at, joint.angle, length / (joints - 1));
    return joint;
  });
}

export function line(joints: Joint[]): string {
  return through(joints.map(({ at }) => at));
}

export function side(joints: Joint[], width: (t: number) => number): Point[] {
  return joints.map(({ at, angle, t }) => step(at, angle + Math.PI / 2, width(t)));
}

export function leaflet(
  from: Point,
  angle: number,
  length: number,
  width: number,
  droop = 0,
): string {
  const [x, y] = step(from, angle, length);
  const middle = step(from, angle, length * 0.5);
  return svg`M${from[0]} ${from[1]}Q${step(middle, angle + 1.57, width)
    .map(Math.round)
    .join(' ')} ${x} ${y + droop}Q${step(middle, angle - 1.57, width)
    .map(Math.round)
    .join(' ')} ${from[0]} ${from[1]}`;
}

/** Leaves run from 0 (in the sun) to 1 (a silhouette). */
export function green(stage: Stage, shade: number): string {
  const { leaf } = stage.palette;
  return shade < 0.25
    ? stage.lit(mix(leaf, '#e9e3a0', (0.25 - shade) * 1.4))
    : stage.shaded(leaf, (shade - 0.25) * 1.2);
}
