import type { Draft } from './draft.ts';
import { pickedFile } from './files.ts';

const box = (x: number, y: number, width: number, height: number, radius = 4): string =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}"/>`;
const round = (x: number, y: number, radius: number): string =>
  `<circle cx="${x}" cy="${y}" r="${radius}"/>`;

const BATHROOM = [box(42, 42, 130, 58, 26), round(62, 150, 14), box(42, 180, 40, 26, 12)];
const BED = [box(290, 36, 150, 170), box(302, 46, 58, 30), box(370, 46, 58, 30)];
const BEDROOM = [...BED, box(290, 110, 150, 96), box(248, 36, 34, 34), box(448, 36, 34, 34)];
const DESK = [box(300, 350, 150, 34), round(375, 328, 15), box(80, 350, 110, 34)];
const SITTING_ROOM = [box(580, 40, 170, 56, 10), round(665, 150, 30), round(665, 310, 38)];
const CHAIRS = [round(606, 310, 14), round(724, 310, 14), box(560, 130, 42, 42, 10)];

/** One drawing for rooms, and one with a sitting room for the rest. It has no words to translate. */
export function floorPlan(suite: boolean): Draft {
  const end = suite ? 790 : 540;
  const size = { width: end + 160, height: 420 };
  const walls = `M30 260V30H${end}V110M${end} 310V390H30V330M30 230H120M180 230H210V30`;
  const furniture = [
    ...BATHROOM,
    ...BEDROOM,
    ...DESK,
    ...(suite ? [...SITTING_ROOM, ...CHAIRS] : []),
  ];
  const terrace = [
    box(end + 40, 60, 46, 110, 8),
    box(end + 40, 250, 46, 110, 8),
    round(end + 63, 210, 16),
  ];
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${size.width}" height="${size.height}" viewBox="0 0 ${size.width} ${size.height}" fill="none" stroke="#4a4f57" stroke-width="1.5">`,
    `<path d="M${end} 30h130v360h-130" fill="#f4f2ed"/>`,
    `<g fill="#fff">${[...furniture, ...terrace].join('')}</g>`,
    `<path d="M30 260h70a70 70 0 0 1-70 70M180 230v-60a60 60 0 0 0-60 60M${end - 3} 110v200m6 0V110"/>`,
    `<path d="${walls}${suite ? 'M520 30V220M520 310V390' : ''}" stroke-width="9"/></svg>`,
  ].join('');
  const kind = suite ? 'suite' : 'room';
  return pickedFile(`floor-plan-${kind}.svg`, svg, { name: `Floor plan of a ${kind}`, size });
}
