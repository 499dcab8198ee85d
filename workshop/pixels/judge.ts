import { messageOf } from '#src/log.ts';
import { browserOf, readIfThere } from './baselines.ts';
import { compare, type Comparison } from './compare.ts';
import type { Row } from './report.ts';

export type Shot = Pick<Row, 'story' | 'kind' | 'viewport' | 'baseline' | 'screenshot' | 'browser'>;

/** Holds a screenshot against its baseline, which may be missing, broken or from another browser. */
export async function judge(
  shot: Shot,
  png: Buffer,
): Promise<{ row: Row; diff?: Comparison['diff'] }> {
  const isDesign = shot.kind === 'design';
  const recorded = isDesign ? undefined : browserOf(shot.baseline);
  const row: Row = { ...shot, sensitivity: recorded === shot.browser ? 'exact' : 'tolerant' };
  const baseline = readIfThere(shot.baseline);
  if (!baseline) {
    const remedy = isDesign
      ? `Run savoy-edge visual figma, or export the frame to ${shot.baseline}.`
      : `Run npm run visual:update -- --story ${shot.story}`;
    return { row: { ...row, failure: `There is no ${shot.kind} baseline. ${remedy}` } };
  }
  try {
    const { difference, failure, diff } = await compare(png, baseline, {
      sensitivity: row.sensitivity,
      allowDouble: isDesign,
    });
    const warning =
      failure && !isDesign && recorded !== shot.browser
        ? `The baseline is from ${recorded ?? 'an unrecorded browser'} and this is ${shot.browser}, which may be the cause.`
        : undefined;
    return { row: { ...row, difference, failure, warning }, diff };
  } catch (error) {
    return {
      row: { ...row, failure: `${shot.baseline} cannot be read as a PNG. ${messageOf(error)}` },
    };
  }
}
