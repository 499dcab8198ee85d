import { styleText } from 'node:util';
import { percent } from './compare.ts';
import { diffPath } from './examine.ts';
import { tally } from './report.ts';
import { runStories } from './run.ts';

/** Runs the stories and says what happened. True if all is well. */
export async function runAndPrint(stories: readonly string[], updating: boolean): Promise<boolean> {
  const failed = styleText('red', 'FAILED');
  const onShot = (passed: boolean): boolean => process.stdout.write(passed ? '·' : 'x');
  const run = await runStories({ stories, updating, onShot });
  console.log('\n');

  for (const row of run.rows.filter(({ failure }) => failure)) {
    console.log(`${failed} ${row.story} (${row.viewport}, ${row.kind})\n  ${row.failure}`);
    if (row.warning) console.log(`  ${styleText('yellow', 'Warning:')} ${row.warning}`);
    if (row.difference !== undefined) console.log(`  See ${diffPath(row)}`);
  }
  for (const [story, faults] of Map.groupBy(run.faults, (fault) => fault.story))
    console.log(`${failed} ${story}\n${faults.map(({ message }) => `  ${message}`).join('\n')}`);

  const { total, passed, averageDifference } = tally(run.rows);
  const designs = run.rows.filter(({ kind }) => kind === 'design').length;
  console.log(
    updating
      ? `Stories: ${run.stories}. Regression baselines changed: ${run.updated.length}, of ${total}.`
      : `Stories: ${run.stories}. Screenshots passed: ${passed} of ${total} (${designs} design, ${total - designs} regression). ` +
          `Average difference: ${percent(averageDifference)}. Other faults: ${run.faults.length}.`,
  );
  for (const note of run.notes) console.log(note);
  if (passed < total)
    console.log(
      'Look at them in the Pixel Perfect panel (npm run workshop), and promote what is meant.',
    );
  return passed === total && run.faults.length === 0;
}
