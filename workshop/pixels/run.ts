import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { decodeHTML } from 'entities';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { chooseStories, framePath, isHidden, type Entry } from '../catalogue.ts';
import { loadEntries } from '../load-entries.ts';
import { drawnPicture, flatPicture } from '../pictures.ts';
import { fileNameOf, VIEWPORTS } from '../viewports.ts';
import { invalidHtml } from './audits.ts';
import { baselineInUse, KINDS, removeRegression, storedBaselines } from './baselines.ts';
import { browserName, Camera, launchBrowser } from './camera.ts';
import { examine, type Examination } from './examine.ts';
import { buildFrames, readBuilt, serveFrames } from './frames.ts';
import { explainPages, otherBrowsers, pagesLeftOut } from './notes.ts';
import { RESULTS, saveResults, type Results } from './report.ts';

export interface Run extends Results {
  stories: number;
  /** The regression baselines that an update wrote or deleted. */
  updated: string[];
  /** What a person should know of the run, though nothing is wrong. */
  notes: string[];
}

interface RunOptions {
  /** Ids of stories or components. With none, every story. */
  stories: readonly string[];
  updating: boolean;
  onShot?: (passed: boolean) => void;
}

/** Builds once, then takes every chosen story through one tab for each viewport. */
export async function runStories(options: RunOptions): Promise<Run> {
  const all = await loadEntries();
  const chosen = chooseStories(all, options.stories);
  buildFrames();

  const run: Run = { stories: chosen.length, rows: [], faults: [], updated: [], notes: [] };
  const add = (
    story: string,
    { rows = [], faults = [], updated = [] }: Partial<Examination>,
  ): void => {
    run.rows.push(...rows);
    run.updated.push(...updated);
    for (const message of faults)
      if (!run.faults.some((fault) => fault.story === story && fault.message === message))
        run.faults.push({ story, message });
  };

  const shown: Entry[] = [];
  for (const entry of chosen) {
    rmSync(join(PROJECT_ROOT, RESULTS, entry.id), { recursive: true, force: true });
    const html = String(await readBuilt(framePath(entry)));
    const misplaced = presenceFaults(entry, html);
    add(entry.id, { faults: [...misplaced, ...(options.updating ? [] : await invalidHtml(html))] });
    if (misplaced.length === 0 && !isHidden(entry)) shown.push(entry);
  }
  await visitAll(shown, options, add);

  const names = VIEWPORTS.map((size) => `<story id>/${fileNameOf(size)}`).join(' or ');
  const isChosen = (path: string): boolean =>
    options.stories.length === 0 || chosen.some(({ id }) => path.includes(`/${id}/`));
  for (const path of strayBaselines(all).filter(isChosen)) {
    if (options.updating && path.includes('/baselines/regression/')) {
      removeRegression(path);
      run.updated.push(path);
    } else
      add('baselines', {
        faults: [`${path} belongs to no story and viewport. Rename it to ${names}, or delete it.`],
      });
  }

  run.rows.sort((a, b) => a.screenshot.localeCompare(b.screenshot));
  run.faults.sort((a, b) => `${a.story} ${a.message}`.localeCompare(`${b.story} ${b.message}`));
  explainPages(run.rows, all);
  run.notes = [...pagesLeftOut(chosen, all), ...otherBrowsers(run.rows)];
  saveResults(run, new Set(all.filter((entry) => !chosen.includes(entry)).map(({ id }) => id)));
  return run;
}

async function visitAll(
  entries: Entry[],
  { updating, onShot }: RunOptions,
  add: (story: string, found: Examination) => void,
): Promise<void> {
  const browser = await launchBrowser();
  const [design, regression] = [await serveFrames(drawnPicture), await serveFrames(flatPicture)];
  const origins = { design: design.origin, regression: regression.origin };
  try {
    await Promise.all(
      VIEWPORTS.map(async (viewport) => {
        const camera = await Camera.open(browser, viewport);
        const bench = { camera, viewport, origins, updating, browser: browserName(browser) };
        for (const entry of entries) {
          const found = await examine(entry, bench);
          add(entry.id, found);
          onShot?.(found.faults.length === 0 && found.rows.every(({ failure }) => !failure));
        }
      }),
    );
  } finally {
    design.close();
    regression.close();
    await browser.close();
  }
}

/** A story is on its page exactly when it is not marked `hidden`. */
function presenceFaults(entry: Entry, html: string): string[] {
  const { subject } = entry;
  const blocks =
    subject.kind === 'page' ? subject.blocks : subject.kind === 'module' ? [subject] : [];
  const log = decodeHTML(/<pre id="story-log"[^>]*>([^<]*)/.exec(html)?.[1] ?? '');
  return blocks.flatMap(({ type }) => {
    const isThere = html.includes(`data-module="${type.alias}"`);
    if (isThere !== isHidden(entry)) return [];
    return isThere
      ? 'The story is marked hidden, but the module is shown.'
      : `${type.name} was left out. ${log || 'Does its root spread moduleAttributes(mapper)?'}`;
  });
}

function strayBaselines(entries: Entry[]): string[] {
  const expected = entries
    .filter((entry) => !isHidden(entry))
    .flatMap((entry) =>
      KINDS.flatMap((kind) => VIEWPORTS.map((size) => baselineInUse(entry, kind, size))),
    );
  return storedBaselines().filter((path) => !expected.includes(path));
}
