import { mix } from '../colour.ts';
import { ellipse, path, place, rect, repeat, sliver, svg } from '../shapes.ts';
import type { Stage } from '../stage.ts';

function cloud(stage: Stage, x: number, y: number, reach: number, tall: number): string {
  const humps = repeat(9, (t) => {
    const radius = reach * (0.05 + Math.sin(t * Math.PI) ** 2 * stage.between(0.12, 0.3));
    const rise = radius * tall * stage.between(1.1, 1.7);
    const middle = x + (t - 0.5) * reach * 1.5;
    return svg`M${middle - radius * 1.5} ${y}c${radius * 0.7} 0 ${radius * 0.5} ${-rise} ${radius * 1.5} ${-rise}s${radius * 0.8} ${rise} ${radius * 1.5} ${rise}z`;
  });
  const top = mix(stage.horizon, stage.sun, stage.hour === 'dusk' ? 0 : 0.6);
  const strength = stage.hour === 'dusk' ? 0.3 : 0.75;
  return (
    path(humps, stage.downward([0, top], [1, stage.horizon, 0.12]), strength) +
    path(sliver(x + reach * 0.2, y + 8, reach * 1.2, 8), top, strength * 0.45)
  );
}

function stars(stage: Stage, horizon: number): string {
  return repeat(70, () => {
    const height = stage.between(0, 1);
    const size = stage.between(0.7, 1.9);
    return ellipse(
      stage.between(-960, 960),
      height * horizon * 0.6,
      size,
      size,
      stage.sun,
      0.9 - height * 0.8,
    );
  });
}

export function birds(stage: Stage, x: number, y: number): string {
  const colour = stage.hour === 'day' ? '#ffffff' : stage.distant(stage.palette.ink, 0.3);
  return repeat(stage.pick(3, 4, 5), (t) => {
    const lift = stage.between(2, 11);
    const wings = svg`M-20 ${-lift}Q-8 -12 0 0Q8 -13 21 ${-lift - 3}Q8 -8 0 4Q-8 -7 -20 ${-lift}`;
    return place(
      x + t * 190 + stage.between(-20, 20),
      y - t * 60 + stage.between(-36, 36),
      stage.between(0.5, 1),
      path(wings, colour, 0.85),
    );
  });
}

export function sky(stage: Stage, horizon: number): string {
  const { edge, sunX, hour, altitude } = stage;

  const sunY = horizon * (1 - altitude);
  const radius = hour === 'day' ? 44 : stage.between(58, 88);
  return [
    rect(
      -edge,
      0,
      edge * 2,
      horizon + 2,
      stage.downward(
        [0, stage.zenith],
        [hour === 'dusk' ? 0.46 : 0.58, stage.haze],
        [1, stage.horizon],
      ),
    ),
    hour === 'dusk' ? stars(stage, horizon) : '',
    stage.glow(sunX, sunY, 620, 380, stage.horizon, 0.85),
    stage.glow(sunX, sunY, radius * 3.2, radius * 3.2, stage.sun, 0.6),
    ellipse(
      sunX,
      sunY,
      radius,
      radius,
      stage.downward([0.3, stage.sun], [1, mix(stage.sun, stage.horizon, 0.35)]),
    ),
    repeat(4, (t) =>
      cloud(
        stage,
        stage.across(stage.between(-1, 1)),
        horizon * (0.3 + t * 0.58),
        stage.between(220, 400) * (1 - t * 0.3),
        hour === 'day' ? 0.55 : 0.3,
      ),
    ),
  ].join('');
}
