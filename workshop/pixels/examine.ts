// One story at one size: its screenshots, then its audits.
import { messageOf } from '#src/log.ts';
import { framePath, type Entry } from '../catalogue.ts';
import { fileNameOf, type Viewport } from '../viewports.ts';
import { axeViolations, systemFonts } from './audits.ts';
import {
  baselineInUse,
  readIfThere,
  saveRegression,
  writeInProject,
  type Kind,
} from './baselines.ts';
import type { Camera } from './camera.ts';
import { nodeOf } from './figma.ts';
import { judge, type Shot } from './judge.ts';
import { RESULTS, type Row } from './report.ts';

export interface Bench {
  camera: Camera;
  viewport: Viewport;
  browser: string;
  /** Design shots have drawn pictures, and regression shots flat ones. */
  origins: Record<Kind, string>;
  /** Takes new regression baselines, and does not audit or look at designs. */
  updating: boolean;
}

export interface Examination {
  rows: Row[];
  faults: string[];
  /** The baselines that were written. */
  updated: string[];
}

export async function examine(entry: Entry, bench: Bench): Promise<Examination> {
  const { camera, viewport, origins, updating } = bench;
  const found: Examination = { rows: [], faults: [], updated: [] };
  try {
    found.faults.push(...(await camera.visit(origins.regression + framePath(entry))));
    await photograph(entry, 'regression', bench, found);
    if (!updating) found.faults.push(...(await axeViolations(camera.page)));
    found.faults.push(...(await systemFonts(camera.page)));
    const isDesigned =
      nodeOf(entry, viewport) ?? readIfThere(baselineInUse(entry, 'design', viewport));
    if (isDesigned && !updating) {
      await camera.visit(origins.design + framePath(entry));
      await photograph(entry, 'design', bench, found);
    }
  } catch (error) {
    found.faults.push(messageOf(error));
  }
  return found;
}

async function photograph(
  entry: Entry,
  kind: Kind,
  bench: Bench,
  found: Examination,
): Promise<void> {
  const { camera, viewport, browser, updating } = bench;
  const shot: Shot = {
    story: entry.id,
    kind,
    browser,
    viewport: viewport.name,
    baseline: baselineInUse(entry, kind, viewport),
    screenshot: `${RESULTS}/${entry.id}/${kind}-${fileNameOf(viewport)}`,
  };
  const crop =
    kind === 'design'
      ? 'screen'
      : ['page', 'template'].includes(entry.subject.kind)
        ? 'page'
        : 'subject';
  let png = await camera.shoot(crop);
  if (!png) throw new Error(`Nothing of the story can be seen on ${viewport.name}.`);
  let verdict = await judge(shot, png);

  // An update also takes in what is under the threshold, or small changes would add up unseen.
  const isStale = (): boolean =>
    verdict.row.difference !== 0 || verdict.row.sensitivity !== 'exact';
  if (verdict.row.failure || (updating && isStale())) {
    png = await camera.steady(crop, png);
    verdict = await judge(shot, png);
  }
  if (updating && (verdict.row.failure || isStale())) {
    const before = readIfThere(shot.baseline);
    await saveRegression(shot.baseline, png, browser);
    if (!before || !readIfThere(shot.baseline)?.equals(before)) found.updated.push(shot.baseline);
    verdict = await judge(shot, png);
  }

  writeInProject(shot.screenshot, png);
  if (verdict.row.failure && verdict.diff)
    writeInProject(diffPath(verdict.row), await verdict.diff());
  found.rows.push(verdict.row);
}

export function diffPath({ screenshot }: Row): string {
  return screenshot.replace(/\.png$/, '.diff.png');
}
