import { plant } from '../parts/foliage.ts';
import { headland } from '../parts/land.ts';
import { birds, sky } from '../parts/sky.ts';
import { ocean, yacht } from '../parts/water.ts';
import { repeat } from '../shapes.ts';
import type { Stage } from '../stage.ts';

export function cliffs(stage: Stage): string {
  const horizon = stage.between(540, 620);
  const { edge } = stage;
  return [
    sky(stage, horizon),
    ocean(stage, horizon),
    repeat(3, (t) =>
      headland(stage, {
        tip: stage.across(-0.2 + t * 0.16),
        shore: horizon + 4 + t * 90,
        height: 220 + t * 300,
        distance: 0.82 - t * 0.36,
      }),
    ),
    headland(stage, {
      tip: stage.across(-0.08),
      shore: 900,
      height: 540,
      distance: 0.08,
      houses: 26,
    }),
    yacht(stage, stage.across(-0.42), horizon + 190, 0.4),
    birds(stage, stage.across(-0.3), 280),
    plant(stage, 'agave', -edge + 90, 1110, 400, 0.7),
    plant(stage, stage.palette.signaturePlant, edge - 90, 1130, 440, 0.65),
  ].join('');
}
