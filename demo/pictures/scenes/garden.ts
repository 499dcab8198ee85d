import { mix } from '../colour.ts';
import { fountain, hotel, pavilion } from '../parts/buildings.ts';
import { overhang, palm, shrub } from '../parts/foliage.ts';
import { cypress, mountains } from '../parts/land.ts';
import { green } from '../parts/leaves.ts';
import { cornerPlant } from '../parts/plants.ts';
import { birds, sky } from '../parts/sky.ts';
import { lantern } from '../parts/terrace.ts';
import { ripples } from '../parts/water.ts';
import { path, place, polygon, rect, repeat, sliver, svg } from '../shapes.ts';
import { HEIGHT, type Stage } from '../stage.ts';

const LAWN = 690;

function gravel(stage: Stage): string {
  return stage.downward(
    [0, mix(stage.lit('#fbeed2'), stage.horizon, 0.4)],
    [1, stage.shaded('#e6cfa6', 0.42)],
  );
}

function longShadows(stage: Stage): string {
  return path(
    repeat(16, (t) =>
      sliver(
        stage.between(-900, 900),
        LAWN + 24 + t ** 1.5 * 360,
        stage.between(160, 380),
        8 + t * 26,
      ),
    ),
    stage.palette.ink,
    0.13,
  );
}

function windingPath(stage: Stage): string {
  return [
    path(
      `M70 ${LAWN}C-20 740-190 750-150 830S40 930-220 ${HEIGHT}H330C400 900 20 860-20 810S110 740 150 ${LAWN}z`,
      gravel(stage),
    ),
    longShadows(stage),
    place(110, LAWN + 10, 0.95, pavilion(stage)),
    shrub(stage, [-90, 706], 58, 0.4, 0.1, true),
    shrub(stage, [300, 720], 76, 0.4, 0.1, true),
    repeat(
      3,
      (t) =>
        shrub(stage, [-520 + t * 220, 780 + t * 70], 120 - t * 40, 0.42, 0, true) +
        shrub(stage, [560 - t * 220, 810 + t * 80], 130 - t * 40, 0.46, 0, true),
    ),
    lantern(stage, 110, 830, 0.7),
    lantern(stage, -170, 930, 1),
  ].join('');
}

function avenue(stage: Stage): string {
  const tree = stage.sideways([0, green(stage, 0.3)], [0.7, green(stage, 0.8)]);
  return [
    path(`M-70 ${LAWN}H70L520 ${HEIGHT}H-520z`, gravel(stage)),
    longShadows(stage),
    place(0, LAWN + 2, 0.56, hotel(stage)),
    [-1, 1]
      .map((side) =>
        repeat(
          4,
          (t) =>
            cypress(
              side * (250 + t ** 1.5 * 380),
              712 + t ** 1.5 * 170,
              230 + t ** 1.5 * 300,
              tree,
            ) +
            shrub(
              stage,
              [side * (170 + t ** 1.5 * 370), 716 + t ** 1.5 * 220],
              32 + t * 64,
              0.42,
              0,
              true,
            ),
        ),
      )
      .join(''),
    place(0, 905, 0.72, fountain(stage)),
  ].join('');
}

function lilyPond(stage: Stage): string {
  const outline = `M-200 706H330C760 730 900 860 820 ${HEIGHT}H-900C-900 800-600 720-200 706z`;
  const folly = place(60, 704, 0.9, pavilion(stage));
  const water = mix(stage.sea, stage.palette.leaf, 0.25);
  const lilies = repeat(26, (t) =>
    place(
      stage.between(-560, 560) * (0.7 + t * 0.5),
      780 + t ** 1.3 * 280,
      0.5 + t,
      path('M0 0l30 7A40 10 0 1 1 39 2z', green(stage, stage.between(0.1, 0.5))),
      stage.chance(0.35)
        ? path(
            'M0 0Q-20-2-24-16Q-12-14-8-8Q-14-18-12-26Q-4-20-2-14Q-4-24 1-31Q7-22 4-13Q8-22 14-25Q15-14 9-7Q16-14 25-14Q18 0 0 0',
            stage.downward([0, stage.indoors('#ffffff')], [1, stage.lit(stage.palette.bloom)]),
          )
        : '',
    ),
  );
  return (
    stage.within(
      outline,
      path(outline, stage.downward([0, mix(stage.horizon, water, 0.35)], [0.6, water])),
      svg`<g transform="translate(0 1410) scale(1 -1)">${folly}</g>`,
      path(
        outline,
        stage.downward([0, water, 0.25], [1, mix(water, stage.palette.ink, 0.5), 0.95]),
      ),
      path(ripples(stage, 706, HEIGHT, 90), stage.horizon, 0.2),
      lilies,
    ) +
    folly +
    repeat(
      4,
      (t) =>
        shrub(stage, [-260 - t * 520, 720 + t * t * 120], 60 + t * 70, 0.45, 0, true) +
        shrub(stage, [280 + t * 520, 716 + t * t * 130], 60 + t * 70, 0.5, 0, true),
    )
  );
}

export function garden(stage: Stage): string {
  const { edge, sunX, palette } = stage;
  const beams = repeat(5, (t) =>
    polygon(
      [
        [sunX, 480 * (1 - stage.altitude)],
        [sunX - 500 + t * 1500, 960],
        [sunX - 500 + t * 1500 + stage.between(60, 170), 960],
      ],
      stage.downward([0, stage.sun, 0], [0.3, stage.sun, 0.08], [1, stage.sun, 0]),
    ),
  );
  return [
    sky(stage, 480),
    birds(stage, stage.across(0.05), 220),
    repeat(3, (t) => mountains(stage, 520 + t * 100, 340 - t * 70, 0.74 - t * 0.26)),
    repeat(3, (t) =>
      palm(
        stage,
        t ** 0.6 * 1400 - 620 + stage.between(-60, 60),
        700,
        stage.between(190, 290),
        stage.between(-0.1, 0.1),
        0.45,
      ),
    ),
    repeat(12, (t) => shrub(stage, [t * 1920 - 960, LAWN - 8], stage.between(95, 135), 0.5, 0.28)),
    rect(
      -edge,
      LAWN,
      edge * 2,
      HEIGHT - LAWN,
      stage.downward([0, green(stage, 0.02)], [0.4, green(stage, 0.35)], [1, green(stage, 0.8)]),
    ),
    [windingPath, avenue, lilyPond][stage.layout]?.(stage),
    stage.hour === 'dusk'
      ? repeat(24, () =>
          stage.glow(stage.between(-800, 800), stage.between(600, 980), 9, 9, '#ffe9a8', 1),
        )
      : beams,
    stage.layout === 0 ? palm(stage, edge * 0.65 + 180, 1100, 900, -0.08, 0.8) : overhang(stage, 1),
    cornerPlant(
      stage,
      palette.signaturePlant === 'cane' ? 'cane' : 'banana',
      -1,
      400 + edge * 0.28,
    ),
    cornerPlant(stage, 'fern', -1, 380, 0.55),
    cornerPlant(stage, 'strelitzia', 1, 560, 0.7),
  ].join('');
}
