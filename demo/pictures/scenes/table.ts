import { arcade, balustrade, floor } from '../parts/buildings.ts';
import { coast } from '../parts/coast.ts';
import { overhang, spray } from '../parts/foliage.ts';
import { chair, draped, folds, LINEN, rounded } from '../parts/furniture.ts';
import { candle, pendants } from '../parts/lamps.ts';
import { cornerPlant, plant } from '../parts/plants.ts';
import { meal, vase } from '../parts/tableware.ts';
import { festoon, lantern } from '../parts/terrace.ts';
import { ellipse, path, place, repeat, stroke } from '../shapes.ts';
import type { Stage } from '../stage.ts';

function tableForTwo(stage: Stage, x: number, y: number, scale: number): string {
  return place(
    x,
    y,
    scale,
    chair(stage, -262, 0, -1),
    chair(stage, 262, 0, 1),
    stage.glow(70, 10, 380, 46, stage.palette.ink, 0.75),
    path(
      'M-196-232Q-200-100-214-6q30 22 70 14q40 18 84 8q56 14 116 0q44 10 86-8q44 8 72-14Q200-100 196-232z',
      rounded(stage, LINEN, 0.5),
    ),
    folds(stage, -180, 180, -200, 8, 7),
    ellipse(0, -232, 197, 38, draped(stage, LINEN, 0, 0.06)),
    place(0, -244, 0.56, candle(stage, -240, 0, 1), meal(stage)),
  );
}

function stillLife(stage: Stage): string {
  const { ink, cloth } = stage.palette;
  return [
    balustrade(stage, 660, 220, 0.4),
    plant(stage, 'banana', stage.edge * 0.7 + 320, 940, 600, 0.75),
    plant(stage, stage.palette.signaturePlant, -stage.edge * 0.7 - 300, 960, 520, 0.75),
    ellipse(
      0,
      1010,
      1100,
      290,
      stage.downward(
        [0, stage.indoors(LINEN)],
        [0.25, stage.indoors(LINEN, 0.14)],
        [0.65, stage.indoors(LINEN, 0.5)],
      ),
    ),
    path('M-210 725Q0 715 210 725L420 1080H-420z', cloth, 0.16),
    stroke('M-196 726L-392 1080M196 726L392 1080', cloth, 2.5, 0.4),
    stage.glow(stage.sunX, 770, 420, 50, stage.sun, 0.45),
    stage.glow(0, 1100, 1200, 170, ink, 0.3),
    vase(stage, stage.across(0.42) + 90, 800, 1.5),
    candle(stage, stage.across(-0.36) - 120, 790, 1.3),
    place(0, 790, 1.4, meal(stage)),
  ].join('');
}

function terrace(stage: Stage): string {
  const { wall, signaturePlant } = stage.palette;
  return (
    balustrade(stage, 650, 150, 0.25) +
    floor(stage, 800, stage.indoors(wall, 0.28), stage.indoors(wall, 0.72), 130) +
    stage.glow(stage.sunX, 830, 420, 120, stage.horizon, 0.4) +
    (stage.layout === 0
      ? festoon(stage, 30, 150, 60) + lantern(stage, -480, 900, 1.4) + lantern(stage, 500, 910, 1.1)
      : arcade(stage, 330, 830) +
        pendants(stage, 0, 220) +
        tableForTwo(stage, -760, 900, 0.78) +
        tableForTwo(stage, 760, 900, 0.78)) +
    tableForTwo(stage, 0, 950, 1 + stage.edge / 6000) +
    (stage.layout === 0
      ? cornerPlant(stage, signaturePlant, 1, stage.edge * 0.4 + 160) +
        cornerPlant(stage, 'banana', -1, stage.edge * 0.4 + 200)
      : '')
  );
}

export function table(stage: Stage): string {
  const view = coast(stage, stage.between(480, 520), 900);
  const vine = repeat(9, (t) =>
    spray(
      stage,
      [stage.edge + 20 - t * stage.edge * 0.7, -20],
      3.3 + t * 0.9,
      stage.between(220, 380) * (1.1 - t * 0.5),
      -0.7,
    ),
  );
  return (
    view +
    (stage.layout === 1 ? stillLife(stage) : terrace(stage)) +
    (stage.layout === 2 ? '' : stage.pick(vine, overhang(stage, 1)))
  );
}
