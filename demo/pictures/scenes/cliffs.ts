import { overhang, palm } from '../parts/foliage.ts';
import { headland } from '../parts/land.ts';
import { cornerPlant } from '../parts/plants.ts';
import { birds, sky } from '../parts/sky.ts';
import { ocean, yacht } from '../parts/water.ts';
import { ellipse, path, place, rect, repeat } from '../shapes.ts';
import { LAMPLIGHT, type Stage } from '../stage.ts';

function lighthouse(stage: Stage, x: number, y: number): string {
  const { ink, cloth } = stage.palette;
  const white = stage.sideways([0.2, stage.lit('#fffaf0')], [1, stage.shaded('#fffaf0', 0.4)]);
  return place(
    x,
    y,
    1,
    ellipse(0, 8, 150, 7, stage.lit('#ffffff'), 0.4),
    path(
      'M-120 8l22-34 22-6 16-44 30-16 62 2 22 40 26 12 24 46z',
      stage.sideways([0, stage.shaded('#a87a58', 0.35)], [0.6, stage.shaded('#6b4a3a', 0.7)]),
    ),
    path('M-30-92l-8 52-20 48h30l10-56zM24-90l12 50-6 48h34L48-44z', ink, 0.3),
    path('M-17-90l6-104h22l6 104z', white),
    rect(-16, -198, 32, 5, ink),
    rect(-8, -214, 16, 16, LAMPLIGHT),
    path('M-12-214q12-20 24 0zM-15-126l1-18h28l1 18z', stage.lit(cloth)),
    stage.glow(0, -206, 70, 70, LAMPLIGHT, stage.hour === 'dusk' ? 0.9 : 0.2),
  );
}

export function cliffs(stage: Stage): string {
  const { edge, layout, palette } = stage;
  const horizon = stage.between(540, 600);
  // Capes come forward step by step; the village has the nearest.
  const nearest = [
    { tip: -0.14, shore: 900, height: 540 },
    { tip: 0.04, shore: 850, height: 620 },
    { tip: -0.2, shore: 790, height: 400 },
  ][layout] ?? { tip: 0, shore: 900, height: 540 };
  stage.sunX = stage.across(stage.between(-0.44, -0.32));
  return [
    sky(stage, horizon),
    ocean(stage, horizon),
    repeat(3, (t) =>
      headland(stage, {
        tip: stage.across(-0.26 + t * 0.24),
        shore: horizon + 4 + t * 80,
        height: 150 + t * (layout === 2 ? 380 : 290),
        distance: 0.84 - t * 0.36,
      }),
    ),
    headland(stage, {
      ...nearest,
      tip: stage.across(nearest.tip) - (960 - edge) * 0.2,
      distance: 0.08,
      houses: layout === 2 ? 44 : 26,
    }),
    layout === 1
      ? lighthouse(stage, -250, 860)
      : yacht(stage, stage.across(-0.42), 1010 - edge * 0.12, 0.5),
    birds(stage, stage.across(-0.3), 270),

    layout === 2 ? palm(stage, -edge * 0.8 - 170, 1120, 920, 0.12, 0.9) : '',
    layout === 0 ? overhang(stage, -1) : '',
    cornerPlant(stage, 'agave', -1, 380),
    cornerPlant(stage, palette.signaturePlant, 1, 480),
  ].join('');
}
