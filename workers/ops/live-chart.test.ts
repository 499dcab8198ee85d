import { expect, test } from 'vitest';
import { liveChart } from './live-chart.ts';

const change = (liveAfterMs, cause = 'webhook') => ({
  cause,
  changed: [`<b>${liveAfterMs}</b>`],
  droppedAfterMs: 1000,
  liveAfterMs,
});
const drawn = async (...changes) => String(await liveChart(changes));

test('each live publish is a bar to scale, oldest first', async () => {
  const svg = await drawn(
    change(null),
    change(8000),
    change(90_000, 'operator'),
    change(2000, 'sweep'),
    change(4000),
  );
  const heights = [...svg.matchAll(/class="chart__live"[^>]*height="([\d.]+)%"/g)];
  expect(heights.map(([, height]) => Number(height))).toEqual([50, 25, 100]);
  expect(svg).toContain('Median 4.0 s, slowest 8.0 s.');
  expect(svg).not.toContain('<b>');
});

test('with no publish there is a sentence, and no empty chart', async () => {
  expect(await drawn(change(500, 'start'))).toContain('No publish has gone live yet.');
});
