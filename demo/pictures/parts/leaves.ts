import { mix } from '../colour.ts';
import { spread, step, through, type Point } from '../shapes.ts';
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

/** The outline of one small pointed leaf. There are thousands in a picture, so it is kept short. */
export function leaflet(
  [x, y]: Point,
  angle: number,
  length: number,
  width: number,
  droop = 0,
): string {
  const [tipX, tipY] = step([0, 0], angle, length);
  const [outX, outY] = step([0, 0], angle + Math.PI / 2, width);
  const there = [tipX / 2 + outX, tipY / 2 + outY, tipX, tipY + droop].map(Math.round);
  const back = [-tipX / 2 - outX, -tipY / 2 - outY - droop].map(Math.round);
  return `M${Math.round(x)} ${Math.round(y)}q${there.join(' ')} ${back.join(' ')} ${-Math.round(tipX)} ${-Math.round(tipY + droop)}`;
}

/** Leaves run from 0 (in the sun) to 1 (a silhouette). */
export function green(stage: Stage, shade: number): string {
  const { leaf } = stage.palette;
  if (stage.hour === 'dusk') return stage.shaded(leaf, shade * 1.05);
  return shade < 0.25
    ? stage.lit(mix(leaf, '#e9e3a0', (0.25 - shade) * 1.4))
    : stage.shaded(leaf, (shade - 0.25) * 1.2);
}
