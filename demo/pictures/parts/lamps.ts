import { ellipse, path, place, repeat, stroke, svg } from '../shapes.ts';
import { LAMPLIGHT, type Stage } from '../stage.ts';
import { BRASS, rounded } from './furniture.ts';

function halo(stage: Stage, y: number, radius: number): string {
  return stage.glow(
    0,
    y,
    radius,
    radius,
    LAMPLIGHT,
    { day: 0.25, golden: 0.45, dusk: 0.65 }[stage.hour],
  );
}

function shade(stage: Stage, y: number): string {
  return place(
    0,
    y,
    1,
    halo(stage, -30, 230),
    path('M-36-76H36L60 0Q0 8-60 0z', stage.downward([0, '#f6d49a'], [1, '#fff6dc'])),
    stroke(
      repeat(9, (t) => svg`M${t * 64 - 32} -75L${t * 106 - 53} 1`),
      '#c8964e',
      1,
      0.3,
    ),
  );
}

export function tableLamp(stage: Stage, colour: string): string {
  return (
    stroke('M0-70v-30', stage.indoors(BRASS), 4) +
    shade(stage, -96) +
    path('M-16 0C-44-30-30-58-7-70v-10H7v10C30-58 44-30 16 0z', rounded(stage, colour, 0.4))
  );
}

export function floorLamp(stage: Stage, x: number, y: number): string {
  return place(
    x,
    y,
    1.2,
    stage.glow(16, 2, 80, 10, stage.palette.ink, 0.6),
    stroke('M0 0V-330', stage.indoors(BRASS, 0.25), 4),
    ellipse(0, 0, 34, 5, stage.indoors(BRASS, 0.25)),
    shade(stage, -320),
  );
}

export function pendants(stage: Stage, x: number, drop: number): string {
  const globes = stage.chance(0.5);
  return repeat(3, (t, index) =>
    place(
      x + (t - 0.5) * 150,
      drop + (index === 1 ? 60 : t * -44),
      1,
      stroke('M0-30V-600', stage.indoors(BRASS, 0.75), 2.5),
      halo(stage, 0, 130),
      ellipse(
        0,
        0,
        globes ? 28 : 14,
        globes ? 28 : 14,
        stage.downward([0, '#fbdca2'], [0.7, '#fff8e4']),
      ),
      path(
        globes ? 'M-13-25q13-18 26 0z' : 'M-46 2Q-42-34 0-38Q42-34 46 2z',
        rounded(stage, BRASS, 0.45),
      ),
    ),
  );
}

export function candle(stage: Stage, x: number, y: number, scale: number): string {
  return place(
    x,
    y,
    scale,
    halo(stage, -236, 110),
    path(
      'M-28 0q24-6 25-24q-7-10 0-20v-44l-10-10H13L3-88v44q7 10 0 20q1 18 25 24z',
      rounded(stage, BRASS, 0.5),
    ),
    path(
      'M-6-98l2-122h8L6-98z',
      stage.downward([0, '#fff3d2'], [1, stage.indoors('#fff3d2', 0.15)]),
    ),
    path('M0-254q13 26 0 32q-12-6 0-32', '#ffc862'),
    path('M0-243q7 16 0 20q-6-4 0-20', '#fffdf0'),
  );
}
