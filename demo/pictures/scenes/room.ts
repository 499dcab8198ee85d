import { mix } from '../colour.ts';
import { balustrade, floor } from '../parts/buildings.ts';
import { coast } from '../parts/coast.ts';
import { palm } from '../parts/foliage.ts';
import {
  bath,
  bedFromFoot,
  bedFromSide,
  BRASS,
  draped,
  LINEN,
  rounded,
  sideTable,
  sofa,
  WALNUT,
} from '../parts/furniture.ts';
import { floorLamp, pendants, tableLamp } from '../parts/lamps.ts';
import { plant } from '../parts/plants.ts';
import { vase } from '../parts/tableware.ts';
import { arch, ellipse, path, place, polygon, rect, repeat, stroke, svg } from '../shapes.ts';
import { HEIGHT, LAMPLIGHT, type Stage } from '../stage.ts';

const FLOOR = 790;

interface Window {
  x: number;
  reach: number;
  arched: boolean;
}

function wallpaper(stage: Stage, colour: string): string {
  const panels = repeat(
    8,
    (_, index) =>
      svg`M${index * 260 - 1020} 90h220v470h-220zM${index * 260 - 1020} 600h220v130h-220z`,
  );
  const reeds = repeat(90, (t) => svg`M${t * 1920 - 960} 0V${FLOOR}`);
  const scallops = repeat(
    9,
    (_, row) => svg`M${-1020 + (row % 2) * 50} ${row * 90 + 60}${'a50 50 0 0 1 100 0'.repeat(20)}`,
  );
  const pattern = stage.pick(panels, panels, reeds, scallops);
  return [
    rect(
      -stage.edge,
      0,
      stage.edge * 2,
      FLOOR,
      stage.downward(
        [0, stage.indoors(colour, 0.34)],
        [0.55, stage.indoors(colour, 0.08)],
        [1, stage.indoors(colour, 0.26)],
      ),
    ),
    stroke(pattern, stage.palette.ink, 3, 0.1),
    place(2, 2, 1, stroke(pattern, stage.indoors(mix(BRASS, LINEN, 0.4)), 1.3, 0.28)),
    rect(-stage.edge, FLOOR - 26, stage.edge * 2, 26, stage.indoors(colour, 0.46)),
  ].join('');
}

function glazing(stage: Stage, windows: Window[]): string {
  const outline = windows
    .map(({ x, reach, arched }) =>
      arched ? arch(x, 100, reach, FLOOR) : svg`M${x - reach} ${FLOOR}V100h${reach * 2}V${FLOOR}z`,
    )
    .join('');
  const bars = windows
    .map(({ x, reach, arched }) => {
      const transom = 100 + (arched ? reach : 110);
      return reach > 260
        ? svg`M${x - reach * 0.62} 100V${FLOOR}M${x + reach * 0.62} 100V${FLOOR}`
        : svg`M${x - reach} ${transom}h${reach * 2}M${x} 100V${transom}`;
    })
    .join('');
  const frame = stage.indoors(WALNUT, 0.55);
  const tree = stage.chance(0.5) ? palm(stage, stage.sunX - 190, 900, 620, 0.08, 0.7) : '';
  return (
    stroke(outline, stage.indoors(LINEN, 0.2), 30) +
    stage.within(
      outline,
      coast(stage, 510, FLOOR),
      tree,
      balustrade(stage, FLOOR - 130, 130, 0.2),
      stroke(bars, frame, 5),
    ) +
    stroke(outline, frame, 8)
  );
}

function sunlight(stage: Stage, { x, reach }: Window): string {
  const light = mix(stage.horizon, stage.sun, 0.4);
  const cast = (from: number): number => from + (from - stage.sunX) * 0.7 + 130;
  return polygon(
    [
      [x - reach, FLOOR],
      [x + reach, FLOOR],
      [cast(x + reach), HEIGHT],
      [cast(x - reach), HEIGHT],
    ],
    stage.downward([0, light, stage.hour === 'dusk' ? 0.2 : 0.4], [1, light, 0.03]),
  );
}

function curtain(stage: Stage, x: number, side: number, colour: string): string {
  const tied = stage.hour === 'dusk' ? 1 : 0.45;
  const pleats = repeat(7, (_, index) => {
    const [top, waist, hem] = [
      index * 22 - 70,
      84 - (7 - index) * 22 * tied,
      84 - (7 - index) * 22 * (0.35 + tied * 0.65),
    ];
    return path(
      svg`M${top} 0C${top} 300 ${waist - 10} 440 ${waist} 540Q${hem} 640 ${hem} ${FLOOR + 14}q11 9 24 0Q${hem + 24} 640 ${waist + 24} 540C${waist + 14} 440 ${top + 24} 300 ${top + 24} 0z`,
      rounded(stage, mix(colour, LINEN, 0.08), 0.3 + (index % 3) * 0.1),
    );
  });
  return place(x, 0, side, pleats);
}

/** A framed print of hills under a sun, with its own little lamp. */
function print(stage: Stage, x: number): string {
  const { bloom, cloth, leaf, ink } = stage.palette;
  const hill = (top: number, colour: string): string =>
    path(
      svg`M-72 ${top}C-30 ${top - stage.between(0, 60)} 20 ${top + stage.between(-20, 40)} 72 ${top - 20}V100H-72z`,
      stage.indoors(colour, 0.1),
    );
  return place(
    x,
    370,
    1,
    stage.glow(0, -90, 230, 260, LAMPLIGHT, 0.3),
    path('M-94-120h204v258H-94z', ink, 0.25),
    rect(-102, -130, 204, 260, rounded(stage, BRASS, 0.4)),
    rect(-96, -124, 192, 248, draped(stage, LINEN, 0, 0.2)),
    rect(-72, -100, 144, 200, stage.indoors(mix(bloom, LINEN, 0.7))),
    ellipse(stage.between(-30, 30), -36, 28, 28, stage.indoors(bloom)),
    hill(24, mix(leaf, LINEN, 0.3)),
    hill(64, cloth),
    rect(-44, -156, 88, 9, stage.indoors(BRASS), 4),
  );
}

function pottedPlant(stage: Stage, x: number, y: number): string {
  return place(
    x,
    y,
    1,
    stage.glow(30, 2, 130, 18, stage.palette.ink, 0.7),
    plant(
      stage,
      stage.pick('banana', 'strelitzia', stage.palette.signaturePlant),
      0,
      -100,
      370,
      0.45,
    ),
    path(
      'M-62-124H62Q72-30 36 0H-36Q-72-30-62-124',
      rounded(stage, stage.pick(LINEN, BRASS, '#b8714a'), 0.55),
    ),
  );
}

function rug(stage: Stage, x: number, colour: string): string {
  return (
    ellipse(x, 960, 600, 96, stage.indoors(colour, 0.25), 0.85) +
    stroke(svg`M${x - 560} 960a560 82 0 1 0 0-.1`, stage.indoors(stage.palette.cloth), 3, 0.4)
  );
}

export function room(stage: Stage): string {
  const { palette, layout, edge } = stage;
  const wall = stage.pick(
    palette.wall,
    palette.wall,
    palette.cloth,
    mix(palette.wall, palette.leaf, 0.6),
    mix(palette.wall, palette.bloom, 0.35),
  );
  const cloth = wall === palette.cloth ? mix(palette.bloom, palette.wall, 0.35) : palette.cloth;
  const accent = wall === palette.cloth ? palette.cloth : palette.bloom;
  const arched = stage.chance(0.65);
  const beside = layout === 0;
  const windows = beside
    ? [{ x: stage.across(-0.14) - 250, reach: 200, arched }]
    : stage.pick(
        [{ x: 0, reach: arched ? 320 : edge * 0.5 + 150, arched }],
        [-1, 0, 1].map((bay) => ({ x: bay * 420, reach: 175, arched })),
      );
  const left = Math.min(...windows.map(({ x, reach }) => x - reach));
  const right = Math.max(...windows.map(({ x, reach }) => x + reach));
  stage.sunX = beside ? left + 290 : stage.between(-110, -50);
  const bedX = right + 290 + (edge - 405) * 0.12;
  const curtains = stage.pick(LINEN, LINEN, cloth);
  const lamp = tableLamp(stage, accent);
  const furnish = [
    (): string =>
      pendants(stage, bedX, 190) +
      sideTable(stage, bedX - 345, FLOOR + 40, 0.95, lamp) +
      sideTable(stage, bedX + 345, FLOOR + 40, 0.95, lamp) +
      place(bedX, FLOOR + 10, 0.92, bedFromFoot(stage, cloth, accent)),
    (): string =>
      place(0, 960, 1.1, bedFromSide(stage, cloth, accent)) + sideTable(stage, 475, 975, 1.2, lamp),
    (): string =>
      stage.chance(0.4)
        ? pendants(stage, 190, 230) +
          place(0, 930, 1, bath(stage, cloth)) +
          sideTable(stage, 420, 940, 1, vase(stage, 0, 0, 0.7))
        : floorLamp(stage, 335, 890) +
          place(-10, 920, 1, sofa(stage, cloth, accent)) +
          sideTable(stage, -410, 940, 1, vase(stage, 0, 0, 0.7)),
  ];
  return [
    wallpaper(stage, wall),
    floor(stage, FLOOR, stage.indoors('#a87b52', 0.3), stage.indoors(WALNUT, 0.6), 64),
    glazing(stage, windows),
    (beside ? [bedX + 560] : windows.length === 1 && arched ? [left - 300, right + 300] : [])
      .map((x) => print(stage, x))
      .join(''),
    rug(stage, beside ? bedX : 0, palette.wall),
    windows.map((window) => sunlight(stage, window)).join(''),
    curtain(stage, left - 36, -1, curtains),
    beside ? '' : curtain(stage, right + 36, 1, curtains),
    furnish[layout]?.(),
    pottedPlant(stage, beside ? left - 130 : -740, 930),
  ].join('');
}
