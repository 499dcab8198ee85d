import { mix } from '../colour.ts';
import { arcade, balustrade } from '../parts/buildings.ts';
import { coast } from '../parts/coast.ts';
import { overhang, palm, spray } from '../parts/foliage.ts';
import { cornerPlant } from '../parts/plants.ts';
import { birds } from '../parts/sky.ts';
import { lounger, parasol } from '../parts/terrace.ts';
import { yacht } from '../parts/water.ts';
import { polygon, repeat, spread, stroke, through, type Point } from '../shapes.ts';
import { HEIGHT, type Stage } from '../stage.ts';

function openWater(stage: Stage): string {
  return (
    yacht(stage, stage.across(-0.62), 640, 0.28) +
    yacht(stage, stage.across(0.1) + 30, 800, stage.between(1.15, 1.5)) +
    overhang(stage, -1) +
    cornerPlant(stage, stage.palette.signaturePlant, 1, 460)
  );
}

function beach(stage: Stage): string {
  const { edge, sea: water } = stage;
  const tideline = (out: number): Point[] => {
    const phase = stage.between(0, 6);
    return spread(70, (t): Point => [
      t * 2000 - 1000,
      1090 -
        400 * t ** 0.9 -
        out * (1.15 - t) +
        (Math.sin(t * 19 + phase) * 13 + Math.sin(t * 47 + phase) * 4) * (1.15 - t),
    ]);
  };
  const ashore = (line: Point[], fill: string, opacity = 1): string =>
    polygon([...line, [1000, HEIGHT + 60], [-1000, HEIGHT + 60]], fill, opacity);
  const foam = stage.lit('#ffffff');
  const x = stage.across(0.36) - 40;
  return [
    yacht(stage, stage.across(-0.5), 660, 0.42),
    repeat(3, (t) => {
      const wave = tideline(190 - t * 130);
      return (
        ashore(wave, mix(stage.lit('#7fe0d0'), water, 0.3), 0.2) +
        stroke(through(wave), foam, 1.5 + t * 2.5, 0.25 + t * 0.35)
      );
    }),
    ashore(tideline(16), foam, 0.85),
    ashore(tideline(-10), mix(stage.shaded('#e3c493', 0.2), stage.haze, 0.25)),
    ashore(
      tideline(-50),
      stage.downward([0, stage.lit('#f8e3b8')], [1, stage.shaded('#e3c493', 0.3)]),
    ),
    stage.glow(edge, 1010, 560, 70, stage.palette.ink, 0.35),
    parasol(stage, x, 930, 1),
    lounger(stage, x - 50, 955, 1),
    lounger(stage, x + 170, 935, 0.92),
    palm(stage, edge * 0.7 + 300, 1000, 640, -0.03, 0.8),
    palm(stage, edge * 0.8 + 150, 1100, 930, -0.22, 0.75),
    cornerPlant(stage, 'agave', 1, 360),
  ].join('');
}

function loggia(stage: Stage): string {
  const radius = stage.edge * 0.2 + 270;
  return (
    yacht(stage, stage.across(0.1) + 40, 730, 0.75) +
    balustrade(stage, 880, 202, 0.3) +
    arcade(stage, radius) +
    repeat(12, (t) =>
      spray(
        stage,
        [radius + 160 - t * radius * 1.1, -10 + (1 - t) * 90],
        3 + t * 1.1,
        stage.between(220, 420) * (1.15 - t * 0.6),
        -0.6,
      ),
    ) +
    cornerPlant(stage, stage.palette.signaturePlant, 1, 560)
  );
}

export function sea(stage: Stage): string {
  return [
    coast(stage, stage.between(540, 590), HEIGHT),
    birds(stage, stage.across(-0.05), 290),
    [openWater, beach, loggia][stage.layout]?.(stage),
  ].join('');
}
