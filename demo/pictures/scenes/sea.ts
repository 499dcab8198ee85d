import { frond, palm, plant } from '../parts/foliage.ts';
import { headland } from '../parts/land.ts';
import { birds, sky } from '../parts/sky.ts';
import { ocean, yacht } from '../parts/water.ts';
import { repeat } from '../shapes.ts';
import type { Stage } from '../stage.ts';

export function sea(stage: Stage): string {
  const horizon = stage.between(540, 620);
  const { edge } = stage;
  return [
    sky(stage, horizon),
    ocean(stage, horizon),
    repeat(3, (t) =>
      headland(stage, {
        tip: stage.across(0.02 + t * 0.36),
        shore: horizon + 4 + t * 36,
        height: 110 + t * 170,
        distance: 0.8 - t * 0.45,
        houses: t === 1 ? 14 : 0,
      }),
    ),
    yacht(stage, stage.across(0.05), horizon + 190, 1),
    birds(stage, stage.across(-0.1), 280),
    stage.layout
      ? palm(stage, edge - 40, 1120, 860, -0.16, 0.75)
      : repeat(5, (t) => frond(stage, [-edge - 40, -30], 1.5 + t * 1.2, 520, 0.6, 0.8)),
    plant(stage, stage.palette.signaturePlant, edge - 90, 1130, 440, 0.65),
  ].join('');
}
