import { mix } from '../colour.ts';
import { path, place, rect, repeat, sliver, stroke } from '../shapes.ts';
import { HEIGHT, type Stage } from '../stage.ts';

/** Ripples crowd and thin towards the far side, which is what makes water lie flat. */
export function ripples(stage: Stage, top: number, bottom: number, count: number): string {
  return repeat(count, (t) => {
    const near = t ** 1.8;
    return sliver(
      stage.between(-1000, 1000),
      top + 4 + near * (bottom - top),
      stage.between(20, 70) * (0.7 + near * 2),
      1.2 + near * 5,
    );
  });
}

export function glitter(stage: Stage, top: number, bottom: number): string {
  const glints = repeat(130, (t) => {
    const near = t ** 1.6;
    const aside = stage.between(-1, 1) * stage.between(0, 1);
    const reach = stage.between(6, 46) * (1 - Math.abs(aside)) * (0.8 + near * 0.7);
    return sliver(
      stage.sunX + aside * (100 + near * 230),
      top + 3 + near * (bottom - top),
      reach,
      1.8 + near * 3.5,
    );
  });
  return path(
    glints,
    stage.downward([0, stage.sun], [1, mix(stage.sun, stage.horizon, 0.7), 0.35]),
  );
}

export function ocean(stage: Stage, horizon: number, bottom = HEIGHT): string {
  const { edge, sea, haze, palette } = stage;
  const depth = bottom - horizon;
  return [
    rect(
      -edge,
      horizon,
      edge * 2,
      depth,
      stage.downward(
        [0, mix(sea, haze, 0.55)],
        [0.35, mix(sea, haze, 0.14)],
        [1, mix(sea, palette.ink, 0.3)],
      ),
    ),
    stage.within(
      `M-960 ${horizon}H960V${bottom}H-960z`,
      stage.glow(stage.sunX, horizon, 360, depth * 1.1, stage.horizon, 0.75),
    ),
    path(ripples(stage, horizon, bottom, 110), mix(haze, stage.horizon, 0.4), 0.2),
    path(ripples(stage, horizon + 30, bottom, 60), palette.ink, 0.13),
    glitter(stage, horizon, horizon + depth * 0.85),
  ].join('');
}

export function yacht(stage: Stage, x: number, y: number, scale: number): string {
  const canvas = mix(stage.lit('#fffaf0'), stage.horizon, 0.15);
  const { ink, bloom } = stage.palette;
  return place(
    x,
    y,
    scale,
    path(
      repeat(10, (t) => sliver(stage.between(-14, 14), 16 + t * 110, 62 * (1.1 - t), 5)),
      canvas,
      0.22,
    ),
    path(sliver(0, 4, 104, 14), ink, 0.4),
    path(sliver(110, 3, 130, 4), canvas, 0.55),
    path(
      'M-4-250Q52-150 80-32L-2-27Q8-140-4-250',
      stage.sideways([0, canvas], [1, stage.shaded('#fffaf0', 0.25)]),
    ),
    path(
      'M-9-226Q-76-130-94-22Q-52-38-14-26Q-26-130-9-226',
      stage.sideways([0.3, canvas], [1, stage.shaded('#fffaf0', 0.35)]),
    ),
    stroke('M-5-16V-262M-4-26L84-30', stage.shaded('#7a5636'), 2.4),
    path('M-5-262q14 0 28 7q-16 0-28 4', stage.lit(bloom)),
    path('M-24-15l8-8h50l5 9z', canvas),
    path('M-104-20Q0-10 92-16L76 3H-66Q-88-4-104-20', mix(ink, stage.sea, 0.15)),
    stroke('M-100-18Q0-9 90-14', canvas, 2),
  );
}
