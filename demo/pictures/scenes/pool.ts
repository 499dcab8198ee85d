import { mix } from '../colour.ts';
import { arcade, floor, hotel } from '../parts/buildings.ts';
import { coast } from '../parts/coast.ts';
import { overhang, palm, shrub } from '../parts/foliage.ts';
import { cornerPlant } from '../parts/plants.ts';
import { lantern, lounger, parasol } from '../parts/terrace.ts';
import { glitter, ripples } from '../parts/water.ts';
import { path, place, rect, repeat, stroke, svg } from '../shapes.ts';
import { HEIGHT, type Stage } from '../stage.ts';

const STONE = '#f6e9d2';

/** Water within `outline`, mirroring whatever stands on its far side. */
function basin(stage: Stage, outline: string, top: number, standing = ''): string {
  const aqua = mix(
    stage.hour === 'dusk' ? '#1a9aa8' : '#35c4c8',
    stage.sea,
    stage.hour === 'day' ? 0.35 : 0.55,
  );
  const shallows = mix(aqua, stage.horizon, 0.55);
  const deep = mix(aqua, stage.palette.ink, 0.45);
  const caustics = repeat(90, (t) => {
    const size = 14 + t * 46;
    return svg`M${stage.between(-1000, 960)} ${top + 40 + t ** 1.4 * (HEIGHT - top)}q${size} ${-size * stage.between(0.1, 0.3)} ${size * 2} 0t${size * 2} 0`;
  });
  const sheet = (fill: string): string =>
    rect(-stage.edge, top, stage.edge * 2, HEIGHT - top, fill);
  return stage.within(
    outline,
    sheet(stage.downward([0, shallows], [0.4, aqua])),
    svg`<g transform="translate(0 ${top * 1.8}) scale(1 -.8)">${standing}</g>`,
    sheet(stage.downward([0, shallows, 0.45], [0.45, aqua, 0.68], [1, deep, 0.95])),
    stage.glow(stage.sunX, top, 280, 320, stage.horizon, 0.55),
    path(ripples(stage, top, HEIGHT, 120), mix(aqua, shallows, 0.4), 0.6),
    stroke(caustics, mix(aqua, '#ffffff', 0.7), 1.6, 0.25),
    glitter(stage, top, HEIGHT - 120),
  );
}

function deck(stage: Stage, left: number, top: number): string {
  return (
    path(svg`M${left + 40} ${top - 36}H1000V${top}H${left}z`, stage.lit(STONE)) +
    rect(left, top - 6, 2000, 8, stage.shaded(STONE, 0.3))
  );
}

function infinityEdge(stage: Stage): string {
  const x = stage.across(0.26) + 40;
  const standing =
    palm(stage, stage.across(0.72), 716, 560, -0.1, 0.6) +
    palm(stage, stage.across(0.88), 716, 430, 0.08, 0.7) +
    repeat(4, (t) => shrub(stage, [x + 330 + t * 400, 694], 70 + t * 40, 0.5, 0, true)) +
    deck(stage, x - 250, 740) +
    parasol(stage, x, 718, 1) +
    lounger(stage, x - 90, 726, 0.95) +
    lounger(stage, x + 150, 726, 0.95) +
    lantern(stage, x + 300, 728, 0.7);
  return (
    basin(stage, `M-960 706H960V${HEIGHT}H-960z`, 706, place(0, -34, 1, standing)) +
    stroke('M-960 706H960', stage.sun, 2.5, 0.7) +
    standing
  );
}

function belowTheHotel(stage: Stage): string {
  const x = stage.across(0.28) + 110;
  const standing =
    palm(stage, x + 400, 700, 540, 0.06, 0.6) +
    place(x, 696, 0.95, hotel(stage)) +
    repeat(3, (t) => shrub(stage, [x + 400 + t * 200, 684], 80, 0.5, 0, true)) +
    shrub(stage, [x - 390, 690], 54, 0.45, 0, true) +
    deck(stage, -1040, 730) +
    palm(stage, stage.across(-0.66), 712, 500, 0.12, 0.65) +
    palm(stage, stage.across(-0.8), 712, 380, -0.08, 0.7) +
    repeat(
      3,
      (t) =>
        parasol(stage, x - 560 + t * 620, 712, 0.42) + lounger(stage, x - 510 + t * 620, 718, 0.42),
    );
  return basin(stage, `M-960 730H960V${HEIGHT}H-960z`, 730, standing) + standing;
}

function longPool(stage: Stage): string {
  const far = stage.across(0.24);
  const outline = svg`M${-far} 660H${far}L${far * 3.1} ${HEIGHT}H${-far * 3.1}z`;
  const flank = (side: number): string =>
    repeat(5, (t) =>
      shrub(stage, [side * (far * 2 + t * 500), 664 + t * 30], 56 + t * 70, 0.55, 0, true),
    ) +
    palm(stage, side * (far + 44), 672, 360, side * -0.06, 0.6) +
    repeat(
      2,
      (t) =>
        parasol(stage, side * (far * 2.4 + t * 250), 760 + t * 130, 0.7 + t * 0.35) +
        lounger(stage, side * (far * 2.1 + 30 + t * 230), 780 + t * 140, side * (0.7 + t * 0.4)),
    ) +
    repeat(3, (t) => lantern(stage, side * far * (1.4 + t * 1.06), 690 + t * 215, 0.4 + t * 0.6));
  return (
    floor(stage, 660, stage.lit(STONE), stage.shaded(STONE, 0.4), 110) +
    stroke(outline, stage.lit('#ffffff'), 12, 0.7) +
    basin(stage, outline, 660) +
    flank(-1) +
    flank(1)
  );
}

export function pool(stage: Stage): string {
  if (stage.layout === 2) {
    stage.sunX = stage.between(-90, -20);
    return (
      coast(stage, 520, 700) +
      longPool(stage) +
      (stage.chance(0.4)
        ? floor(stage, 1010, stage.shaded(STONE, 0.25), stage.shaded(STONE, 0.5), 220) +
          arcade(stage, 380, 1050)
        : '')
    );
  }
  return (
    coast(stage, stage.between(500, 550), 760) +
    (stage.layout === 0 ? infinityEdge(stage) + overhang(stage, -1) : belowTheHotel(stage)) +
    cornerPlant(stage, stage.palette.signaturePlant, 1, 420)
  );
}
