import { mix } from '../colour.ts';
import { arch, ellipse, path, place, rect, repeat, stroke, svg } from '../shapes.ts';
import { HEIGHT, LAMPLIGHT, type Stage } from '../stage.ts';

const STUCCO = '#fff8ec';

export function balustrade(stage: Stage, top: number, height: number, shade: number): string {
  const scale = height / 100;
  const stone = stage.shaded(STUCCO, shade + 0.12);
  const baluster =
    'M-7 8h14l-3 8c-3 22 8 36 7 54q-1 12-7 16l4 8h-16l4-8q-6-4-7-16c-1-18 10-32 7-54z';
  const count = Math.ceil(1000 / scale / 34);
  return place(
    0,
    top,
    scale,
    repeat(count * 2, (_, index) =>
      place(
        (index - count) * 34,
        0,
        1,
        (index - count + 604) % 9 === 0
          ? rect(-15, 0, 30, 100, stone)
          : path(baluster, stage.sideways([0, stage.shaded(STUCCO, shade - 0.15)], [0.6, stone])),
      ),
    ),
    rect(-count * 34, 0, count * 68, 10, stage.shaded(STUCCO, shade)),
    rect(-count * 34, -1, count * 68, 3, mix(stage.lit(STUCCO), stage.horizon, 0.5)),
    rect(-count * 34, 92, count * 68, 9, stone),
  );
}

/** Paving or boards, running from `top` towards the viewer. */
export function floor(stage: Stage, top: number, far: string, near: string, board: number): string {
  const joints = repeat(
    Math.ceil(2000 / board),
    (t) => svg`M${t * 2000 - 1000} ${top}L${(t * 2000 - 1000) * 2.2} ${HEIGHT}`,
  );
  return (
    rect(-stage.edge, top, stage.edge * 2, HEIGHT - top, stage.downward([0, far], [1, near])) +
    stroke(joints, stage.palette.ink, 1.4, 0.14)
  );
}

/** A wall at hand, whose arches frame the picture. */
export function arcade(stage: Stage, radius: number, foot = HEIGHT + 40): string {
  const wall = mix(stage.palette.wall, stage.palette.bloom, 0.2);
  const bay = radius * 2 + 64;
  const pierced = (inset: number): string =>
    svg`M${bay * 1.5} 0H${bay * -1.5}V${foot}` +
    repeat(3, (_, index) =>
      arch((index - 1) * bay, 70 + inset, radius - inset, foot)
        .replace('M', 'L')
        .replace('z', ''),
    ) +
    svg`H${bay * 1.5}z`;
  const round = stage.sideways(
    [0, stage.indoors(wall, 0.05)],
    [0.45, stage.indoors(wall, 0.3)],
    [1, stage.indoors(wall, 0.6)],
  );
  const columns = repeat(4, (_, index) =>
    place(
      (index - 1.5) * bay,
      70 + radius,
      1,
      stage.glow(30, foot - 70 - radius, 130, 18, stage.palette.ink, 0.6),
      rect(-44, 0, 88, foot - 70 - radius, round),
      rect(-58, 0, 116, 12, round),
      rect(-51, 14, 102, 9, round),
      rect(-54, foot - 96 - radius, 108, 28, round, 3),
    ),
  );
  return (
    path(pierced(12), stage.indoors(wall, 0.08)) +
    path(
      pierced(0),
      stage.downward([0, stage.indoors(wall, 0.55)], [0.4, stage.indoors(wall, 0.28)]),
    ) +
    columns
  );
}

/** An arcaded hotel, 760 wide, standing on the origin. */
export function hotel(stage: Stage): string {
  const { ink, wall, cloth } = stage.palette;
  const stucco = mix(STUCCO, wall, 0.3);
  const storeys = stage.pick(3, 4);
  return repeat(storeys, (_, index) => {
    const level = storeys - 1 - index;
    const bays = 11 - level * 2;
    const reach = bays * 33 + 17;
    const windows = repeat(bays, (_t, bay) => {
      const x = (bay - (bays - 1) / 2) * 66;
      const glass =
        stage.chance(0.8) && stage.hour === 'dusk'
          ? stage.downward([0, '#e9a050'], [1, LAMPLIGHT])
          : stage.downward([0, mix(ink, cloth, 0.3)], [1, mix(stage.sea, stage.haze, 0.35)]);
      return (
        path(arch(x, -82, 24, 0), stage.shaded(stucco, 0.35)) +
        path(arch(x + 2, -78, 20, 0), glass) +
        stroke(svg`M${x + 2} -78V0M${x - 18} -57h40`, stage.shaded(stucco, 0.2), 1.2, 0.7)
      );
    });
    return place(
      0,
      -level * 108,
      1,
      level === storeys - 1
        ? path(
            svg`M${-reach - 16} -108l56-34H${reach - 40}l56 34z`,
            stage.lit(mix('#bd5f3d', cloth, 0.3)),
          )
        : '',
      rect(
        -reach,
        -108,
        reach * 2,
        108,
        stage.sideways([0, stage.lit(stucco)], [1, stage.shaded(stucco, 0.2)]),
      ),
      rect(-reach, -102, reach * 2, 18, stage.downward([0, ink, 0.3], [1, ink, 0])),
      windows,
      rect(-reach - 12, -110, reach * 2 + 24, 9, stage.lit(STUCCO)),
      level > 0
        ? stroke(
            svg`M${-reach - 60} -26H${reach + 60}` +
              repeat(bays * 7, (t) => svg`M${(t * 2 - 1) * (reach + 60)} -26v24`),
            stage.shaded(cloth, 0.5),
            1.3,
            0.8,
          )
        : '',
    );
  });
}

/** A domed garden pavilion, 330 tall. */
export function pavilion(stage: Stage): string {
  const stone = stage.sideways([0.15, stage.lit(STUCCO)], [1, stage.shaded(STUCCO, 0.4)]);
  const dome = mix(stage.palette.cloth, STUCCO, 0.25);
  return [
    repeat(4, (t) => rect(-76 + t * 142, -190, 10, 170, stage.shaded(STUCCO, 0.5))),
    stage.glow(0, -110, 170, 150, LAMPLIGHT, stage.hour === 'dusk' ? 0.9 : 0.2),
    repeat(4, (t) =>
      place(
        Math.sin((t - 0.5) * 2.1) * 116,
        0,
        1,
        rect(-7, -190, 14, 170, stone),
        rect(-11, -188, 22, 7, stone),
        rect(-11, -30, 22, 7, stone),
      ),
    ),
    path(
      'M-104-212C-100-280-30-300 0-312C30-300 100-280 104-212z',
      stage.sideways([0, stage.lit(mix(dome, STUCCO, 0.4))], [1, stage.shaded(dome, 0.4)]),
    ),
    stroke('M-60-212Q-56-280 0-312Q56-280 60-212M0-212V-338', stage.lit(STUCCO), 1.6, 0.6),
    ellipse(0, -318, 5, 6, stage.lit('#d9b56e')),
    rect(-114, -208, 228, 21, stone),
    rect(-122, -215, 244, 8, stone),
    repeat(3, (t) => rect(-122 - t * 32, -24 + t * 16, 244 + t * 64, 7.4, stone)),
  ].join('');
}

export function fountain(stage: Stage): string {
  const stone = stage.sideways([0.1, stage.lit(STUCCO)], [1, stage.shaded(STUCCO, 0.5)]);
  const water = mix(stage.haze, stage.sun, 0.6);
  const falls = (y: number, reach: number, drop: number): string =>
    stroke(
      repeat(
        10,
        (t) => svg`M${(t * 2 - 1) * reach} ${y}q${(t * 2 - 1) * 22} 4 ${(t * 2 - 1) * 28} ${drop}`,
      ),
      water,
      1.6,
      0.55,
    );
  return [
    stage.glow(60, 40, 330, 46, stage.palette.ink, 0.6),
    path('M-230-20v34a230 36 0 0 0 460 0v-34z', stone),
    ellipse(0, -20, 238, 36, stage.lit(STUCCO)),
    ellipse(0, -20, 214, 27, stage.downward([0, stage.sea], [1, mix(stage.sea, water, 0.6)])),
    path(
      'M-38-18q26-16 24-40q-16-30 2-62L-6-240H6L12-120q18 32 2 62q-2 24 24 40q-38 8-76 0',
      stone,
    ),
    path(
      'M-124-150H124Q100-112 0-106Q-100-112-124-150M-62-244H62Q48-216 0-212Q-48-216-62-244M-5-244q-12-24 5-46q17 22 5 46',
      stone,
    ),
    ellipse(0, -150, 126, 5, stage.lit(STUCCO)),
    falls(-148, 122, 128),
    falls(-244, 60, 92),
    stroke('M0-290q-22-70-40 44M0-290q22-70 40 44M0-290v-52', water, 2, 0.7),
  ].join('');
}
