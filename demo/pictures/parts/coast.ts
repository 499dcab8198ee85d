import { repeat } from '../shapes.ts';
import type { Stage } from '../stage.ts';
import { headland } from './land.ts';
import { sky } from './sky.ts';
import { ocean } from './water.ts';

/** The view that a terrace or a window has: sky, sea, and capes fading into the distance. */
export function coast(stage: Stage, horizon: number, bottom: number): string {
  const tip = stage.sunX + stage.between(130, 260);
  const height = stage.between(150, 250);
  return (
    sky(stage, horizon) +
    ocean(stage, horizon, bottom) +
    repeat(3, (t) =>
      headland(stage, {
        tip: tip + stage.across(t * 0.5),
        shore: horizon + 3 + t * 30,
        height: height * (0.42 + t * 0.7),
        distance: 0.8 - t * 0.42,
        houses: t === 1 ? 14 : 0,
      }),
    )
  );
}
