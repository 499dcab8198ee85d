import { mix } from '../colour.ts';
import { ellipse, path, place, polygon, repeat, step, stroke, through } from '../shapes.ts';
import { HEIGHT, type Stage } from '../stage.ts';
import { green, leaflet, line, side, stem, type Joint } from './leaves.ts';

function blade(stage: Stage, joints: Joint[], width: (t: number) => number, shade: number): string {
  const left = side(joints, (t) => -width(t));
  return (
    polygon([...left, ...side(joints, width).reverse()], green(stage, shade + 0.1)) +
    polygon(
      [...left, ...joints.map(({ at }) => at).reverse()],
      stage.downward([0, green(stage, shade - 0.2)], [1, green(stage, shade + 0.02)]),
    )
  );
}

/** The broad leaf of a banana or strelitzia, on its stalk. */
function paddle(stage: Stage, angle: number, length: number, shade: number): string {
  const stalk = stem([angle * 12, 0], angle * 0.6, length * 0.48, angle * 0.4);
  const joints = stem(stalk.at(-1)?.at ?? [0, 0], angle, length * 0.56, angle * 0.9, 26);
  const width = (t: number): number => length * 0.095 * Math.sin(Math.PI * t ** 0.8) ** 0.7;
  const ribs = joints
    .slice(1, -4)
    .flatMap(({ at, angle: along, t }) =>
      [-1, 1].map((turn) => through([at, step(at, along + turn * 1.1, width(t + 0.06))])),
    );
  return (
    stroke(line(stalk), green(stage, shade), length * 0.012) +
    blade(stage, joints, width, shade) +
    stroke(ribs.join(''), stage.palette.ink, 1, 0.16) +
    stroke(line(joints.slice(0, -2)), green(stage, shade - 0.32), length * 0.005)
  );
}

function craneFlower(stage: Stage, angle: number, length: number, shade: number): string {
  const stalk = stem([0, 0], angle, length, angle * 0.5);
  const [x, y] = stalk.at(-1)?.at ?? [0, 0];
  const petal = mix(stage.palette.bloom, '#ff9a2e', 0.6);
  return (
    stroke(line(stalk), green(stage, shade - 0.2), 5) +
    place(
      x,
      y,
      angle < 0 ? -0.8 : 0.8,
      repeat(4, (t) =>
        path(
          leaflet([10 + t * 12, -8], -0.45 + t * 1.15, 92 - t * 10, 15),
          stage.lit(mix(petal, '#ffd36b', t * 0.7)),
        ),
      ),
      path(leaflet([22, -8], 1, 76, 8), stage.lit('#4a4fb0')),
      path('M-4 8Q-6-14 16-15L112-16Q50 10 4 6z', green(stage, shade - 0.3)),
      stroke('M8-14L108-16', stage.lit('#b8485a'), 3),
    )
  );
}

/** Each is about 400 tall, and grows from the origin. */
const PLANTS = {
  banana: (stage: Stage, shade: number): string =>
    repeat(9, (t, index) =>
      paddle(
        stage,
        (0.08 + t * 0.85) * (index % 2 ? 1 : -1) + stage.between(-0.1, 0.1),
        stage.between(400, 470) - t * 130,
        shade + stage.between(-0.14, 0.14),
      ),
    ),
  strelitzia: (stage: Stage, shade: number): string =>
    PLANTS.banana(stage, shade) +
    repeat(3, (t) => craneFlower(stage, (t - 0.55) * 0.6, stage.between(230, 380), shade)),
  fern: (stage: Stage, shade: number): string =>
    repeat(11, (t, index) => {
      const turn = index % 2 ? 1 : -1;
      const joints = stem(
        [0, 0],
        turn * (0.05 + t * 0.8),
        stage.between(390, 470) - t * 110,
        turn * stage.between(0.8, 1.5),
        30,
      );
      const pinnae = joints
        .slice(5)
        .flatMap(({ at, angle, t: along }) =>
          [-1.25, 1.25].map((out) =>
            leaflet(at, angle + out, 62 * Math.sin(0.6 + along * 2.45), 9 - along * 4),
          ),
        );
      const colour = green(stage, shade + 0.12 - t * 0.3 + stage.between(-0.08, 0.08));
      return path(pinnae.join(''), colour) + stroke(line(joints), colour, 2.5);
    }),
  agave: (stage: Stage, shade: number): string =>
    repeat(17, (t, index) => {
      const angle = (index < 11 ? 0.05 + t * 2 : (1.06 - t) * 2) * (index % 2 ? 1 : -1);
      return blade(
        stage,
        stem(
          [angle * 14, 0],
          angle * 0.85,
          stage.between(270, 330) - t * 100,
          angle * stage.between(-0.2, 0.6),
        ),
        (along) => 24 * Math.sin(0.7 + along * 2.44),
        shade + 0.1 - t * 0.3,
      );
    }),
  cane: (stage: Stage, shade: number): string =>
    repeat(7, (t) => {
      const joints = stem(
        [(t - 0.5) * 110, 0],
        (t - 0.5) * 0.36,
        stage.between(300, 470),
        (t - 0.5) * 0.3,
        10,
      );
      const leaves = joints.slice(4).map(({ at }, index) => {
        const turn = index % 2 ? 1 : -1;
        return blade(
          stage,
          stem(
            at,
            turn * stage.between(0.15, 0.7),
            stage.between(150, 240),
            turn * stage.between(0.9, 2.2),
          ),
          (along) => 6 * Math.sin(0.3 + along * 2.84),
          shade + stage.between(-0.2, 0.1),
        );
      });
      return (
        stroke(line(joints), stage.shaded('#c29a4a', shade * 0.8), 7) +
        joints.map(({ at }) => ellipse(...at, 5, 1.6, green(stage, 0.9))).join('') +
        leaves.join('')
      );
    }),
};

export function plant(
  stage: Stage,
  kind: keyof typeof PLANTS,
  x: number,
  y: number,
  height: number,
  shade: number,
): string {
  return place(x, y, height / 400, PLANTS[kind](stage, shade));
}

/** A plant that frames a lower corner (-1 or 1). It gives way to the subject in the narrow crop. */
export function cornerPlant(
  stage: Stage,
  kind: keyof typeof PLANTS,
  corner: number,
  height: number,
  shade = 0.8,
): string {
  const size = height * (0.6 + stage.edge / 2400);
  return plant(stage, kind, corner * (stage.edge * 0.87 + 90), HEIGHT + size * 0.13, size, shade);
}
