import { ellipse, path, place, rect, repeat, stroke, svg } from '../shapes.ts';
import { LAMPLIGHT, type Stage } from '../stage.ts';

export function parasol(stage: Stage, x: number, y: number, scale: number): string {
  const stripe = stage.pick(stage.palette.cloth, stage.palette.bloom, '#f0e4cf');
  const panels = repeat(10, (t, index) => {
    const [left, right] = [-Math.cos(index * 0.314) * 170, -Math.cos((index + 1) * 0.314) * 170];
    const colour = index % 2 ? stripe : '#fffaf0';
    return (
      path(
        svg`M0-300Q${left * 0.6} -282 ${left} -232H${right}Q${right * 0.6} -282 0-300`,
        stage.shaded(colour, t * 0.22),
      ) +
      path(
        svg`M${left} -232v10q${(right - left) / 2} 12 ${right - left} 0v-10z`,
        stage.shaded(colour, 0.12 + t * 0.22),
      )
    );
  });
  return place(
    x,
    y,
    scale,
    stage.glow(90, 4, 240, 18, stage.palette.ink, 0.4),
    stroke('M0 0V-312M0-180l-62-48M0-180l62-48', stage.shaded('#8a6240'), 4),
    ellipse(0, 0, 24, 5, stage.shaded('#8a6240')),
    panels,
  );
}

export function lounger(stage: Stage, x: number, y: number, scale: number): string {
  return place(
    x,
    y,
    scale,
    stage.glow(20, 2, 150, 11, stage.palette.ink, 0.5),
    stroke(
      'M-108-26H108M-88-26l-8 26M84-26l8 26M36-28l68-58M88-70l8 44',
      stage.shaded('#9a6a40', 0.3),
      6,
    ),
    stroke('M-102-37H30L96-94', stage.shaded('#fffaf0', 0.18), 16),
    stroke('M-102-41H28L93-97', stage.lit('#fffaf0'), 9),
    stroke('M62-82l20-17', stage.lit(stage.palette.cloth), 14),
    rect(-74, -47, 40, 32, stage.lit(stage.palette.cloth), 2),
  );
}

export function lantern(stage: Stage, x: number, y: number, scale: number): string {
  const metal = stage.shaded('#6a4c2a', 0.6);
  return place(
    x,
    y,
    scale,
    stage.glow(0, -30, 120, 100, LAMPLIGHT, stage.hour === 'dusk' ? 0.55 : 0.12),
    path('M-18 0V-62H18V0z', LAMPLIGHT, 0.35),
    rect(-6, -26, 12, 24, '#fff1cf'),
    path('M0-42q7 11 0 14q-7-3 0-14', '#fffbe8'),
    stroke('M-18 0V-62H18V0zM-7-82a7 7 0 1 0 .1-1', metal, 2.5),
    path('M-23-62l16-14H7l16 14z', metal),
  );
}

export function festoon(stage: Stage, top: number, sag: number, tilt: number): string {
  const height = (t: number): number => top + sag * 4 * t * (1 - t) + tilt * t;
  return (
    stroke(
      svg`M-1000 ${top}Q0 ${top + sag * 2 + tilt / 2} 1000 ${top + tilt}`,
      stage.palette.ink,
      1.6,
      0.7,
    ) +
    repeat(21, (t) =>
      place(
        t * 2000 - 1000,
        height(t),
        1,
        stage.glow(0, 15, 40, 40, LAMPLIGHT, stage.hour === 'dusk' ? 0.7 : 0.4),
        rect(-2.5, 0, 5, 9, stage.palette.ink),
        ellipse(0, 15, 6.5, 8, '#fff4d6'),
      ),
    )
  );
}
