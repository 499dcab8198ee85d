import { mix } from '../colour.ts';
import { ellipse, path, place, rect, repeat, stroke } from '../shapes.ts';
import type { Stage } from '../stage.ts';
import { spray } from './foliage.ts';
import { BRASS, LINEN, rounded } from './furniture.ts';
import { green, leaflet } from './leaves.ts';

const GLASSES = {
  wine: {
    bowl: 'M-27-190C-46-130-38-96 0-88C38-96 46-130 27-190z',
    drink: 'M-37-138Q-36-98 0-91Q36-98 37-138z',
    glint: 'M-23-178q-11 36-4 60',
  },
  coupe: {
    bowl: 'M-52-142Q-50-96 0-88Q50-96 52-142z',
    drink: 'M-48-130Q-42-97 0-91Q42-97 48-130z',
    glint: 'M-43-134q4 20 18 28',
  },
  flute: {
    bowl: 'M-16-216Q-27-110 0-88Q27-110 16-216z',
    drink: 'M-17-186Q-21-112 0-92Q21-112 17-186z',
    glint: 'M-10-204q-4 50 1 80',
  },
};

/** Sets a thing on the cloth, with the long shadow of a low sun. */
function standing(stage: Stage, x: number, y: number, reach: number, ...drawing: string[]): string {
  return place(
    x,
    y,
    1,
    stage.glow(reach * 0.9, 6, reach * 2.4, 15, stage.palette.ink, 0.36),
    ...drawing,
  );
}

function glass(
  stage: Stage,
  x: number,
  y: number,
  kind: keyof typeof GLASSES,
  drink: string,
): string {
  const shape = GLASSES[kind];
  return standing(
    stage,
    x,
    y,
    24,
    stage.glow(54, 12, 40, 8, drink, 0.5),
    path(shape.bowl, '#ffffff', 0.2),
    path(shape.drink, stage.downward([0, mix(drink, '#ffe2a8', 0.3)], [1, drink]), 0.94),
    stroke(shape.bowl, '#ffffff', 1.2, 0.75),
    path('M-4-89Q0-50-3-10L-30 0Q0 7 30 0L3-10Q0-50 4-89z', stage.indoors('#ffffff', 0.06), 0.85),
    stroke('M2-84V-10L30 0Q0 7-30 0', stage.palette.ink, 1, 0.3),
    stroke(shape.glint, '#ffffff', 3, 0.7),
  );
}

function bottle(stage: Stage, x: number, y: number, colour: string): string {
  return standing(
    stage,
    x,
    y,
    36,
    path(
      'M-35-4V-160C-35-200-12-200-11-232V-288H11V-232C12-200 35-200 35-160V-4Q0 7-35-4',
      stage.sideways(
        [0, mix(colour, '#f0c070', 0.35)],
        [0.35, colour],
        [1, mix(colour, '#000000', 0.5)],
      ),
    ),
    rect(-12.5, -292, 25, 52, rounded(stage, BRASS, 0.5), 3),
    path('M-35-132q35 7 70 0v84q-35 8-70 0z', rounded(stage, LINEN, 0.35)),
    stroke('M-35-122q35 7 70 0M-35-58q35 8 70 0', stage.indoors(BRASS), 1.6),
    path(
      repeat(3, (t) => leaflet([0, -72], t * 1.4 - 0.7, 30, 7)),
      stage.indoors(stage.palette.cloth),
    ),
    stroke('M-25-144q-2-30 13-48', '#ffffff', 3.5, 0.45),
  );
}

function fruit(stage: Stage, x: number, y: number): string {
  const peel = stage.pick('#f2c53d', '#f0962e', '#d9603f');
  const piece = (left: number, top: number): string =>
    ellipse(left, top, 27, 25, rounded(stage, peel, 0.38)) +
    stage.glow(left - 9, top - 9, 13, 11, '#ffffff', 0.5);
  return standing(
    stage,
    x,
    y,
    66,
    path(leaflet([10, -120], 0.9, 70, 22) + leaflet([-10, -116], -0.9, 64, 20), green(stage, 0.35)),
    piece(-22, -116),
    piece(26, -112),
    piece(-52, -82),
    piece(54, -82),
    piece(0, -80),
    path(
      'M-96-76Q0-62 96-76Q76-30 14-24q0 16 26 24q-40 8-80 0q26-8 26-24Q-76-30-96-76',
      rounded(stage, stage.palette.cloth, 0.45),
    ),
    stroke('M-96-76Q0-62 96-76', stage.indoors(BRASS), 2.5),
  );
}

function plate(stage: Stage, x: number, y: number): string {
  return place(
    x,
    y,
    1,
    ellipse(8, 7, 104, 22, stage.palette.ink, 0.16),
    ellipse(0, 0, 102, 22, stage.indoors(BRASS, 0.1)),
    ellipse(0, -2, 97, 20, stage.indoors('#ffffff')),
    ellipse(0, -1, 66, 12, stage.indoors(LINEN, 0.12)),
    stroke('M-118-12l-14 32M118-12l14 32', stage.indoors(BRASS, 0.25), 3.5),
    ellipse(0, -3, 46, 7, stage.indoors('#c8862e'), 0.6),
    repeat(
      3,
      (t) =>
        rect(
          t * 52 - 38,
          -20,
          24,
          17,
          stage.downward([0, stage.indoors('#b96a2c')], [0.5, stage.indoors('#f5d9a8')]),
          7,
        ) + path(leaflet([t * 52 - 26, -19], t * 2 - 1, 18, 7), green(stage, 0.2)),
    ),
  );
}

function tea(stage: Stage): string {
  const china = rounded(stage, '#ffffff', 0.36);
  const gilt = stage.indoors(BRASS);
  const cup = (x: number, y: number): string =>
    standing(
      stage,
      x,
      y,
      40,
      ellipse(0, 0, 60, 11, gilt),
      ellipse(0, -2, 58, 10, china),
      stroke('M34-44c32-6 26 30-6 28', gilt, 4),
      path('M-39-52Q-38-8-14-2H14Q38-8 39-52z', china),
      ellipse(0, -52, 39, 7, gilt),
      ellipse(0, -51, 35, 5, '#8a4519'),
      stroke('M-4-68c-16-22 18-30 4-58', '#ffffff', 4, 0.25),
    );
  return [
    standing(
      stage,
      130,
      -8,
      60,
      path('M-40 0q34-10 34-50H6q0 40 34 50q-40 7-80 0', china),
      ellipse(0, -52, 100, 12, china),
      path('M-76-116v58q76 16 152 0v-58z', rounded(stage, '#8f5026', 0.45)),
      stroke('M-75-86q75 16 150 0', stage.indoors('#f8e2b8'), 6),
      ellipse(0, -116, 76, 11, stage.indoors('#f8e2b8')),
      repeat(6, (t) =>
        ellipse(t * 112 - 56, -122 + Math.sin(t * Math.PI) * 4, 8, 8, rounded(stage, '#b52b3f')),
      ),
    ),
    standing(
      stage,
      -70,
      0,
      56,
      stroke('M52-96c58-16 52 62 4 68', gilt, 6),
      path('M-56-30Q-92-40-96-86q-2-16-16-22q30-6 34 22q4 14 22 12z', china),
      path(
        'M-34 0C-84-30-74-104-28-116H28C74-104 84-30 34 0q-34 6-68 0',
        rounded(stage, stage.palette.cloth, 0.45),
      ),
      path('M-30-116q30-30 60 0z', china),
      ellipse(0, -136, 7, 7, gilt),
      stroke('M-66-66q66 16 132 0', gilt, 2.5),
      stage.glow(-34, -84, 18, 22, '#ffffff', 0.4),
    ),
    cup(-170, 50),
    cup(50, 58),
  ].join('');
}

export function vase(stage: Stage, x: number, y: number, scale: number): string {
  return place(
    x,
    y,
    scale,
    repeat(4, (t) =>
      spray(stage, [0, -100], (t - 0.5) * 0.9, stage.between(130, 220), (t - 0.5) * 1.3),
    ),
    standing(
      stage,
      0,
      0,
      30,
      path(
        'M-20 0C-56-50-30-84-12-98l-4-22H16l-4 22C30-84 56-50 20 0z',
        rounded(stage, LINEN, 0.4),
      ),
    ),
  );
}

/** A meal for two, about 460 wide, laid around the origin. */
export function meal(stage: Stage): string {
  const kind = stage.pick('wine', 'wine', 'coupe', 'flute', 'tea');
  if (kind === 'tea') return tea(stage);
  const drink = { wine: '#7d1530', coupe: '#e8862a', flute: '#e9bb55' }[kind];
  return [
    bottle(stage, 10, -10, kind === 'coupe' ? '#7a3a10' : '#1c3020'),
    kind === 'wine' ? '' : fruit(stage, 140, 4),
    glass(stage, kind === 'wine' ? 110 : -62, 22, kind, drink),
    glass(stage, kind === 'wine' ? -90 : -164, 10, kind, drink),
    kind === 'coupe' ? '' : plate(stage, -140, 62) + plate(stage, 140, 62),
  ].join('');
}
