import { execFile } from 'node:child_process';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { promote, readReport } from '../pixels/report.ts';

let running: Promise<void> | undefined;

/** Does what one of the panel's buttons asks. */
export async function act(form: FormData): Promise<void> {
  if (running) throw new Error('The tests are running. Wait until they end.');
  if (!form.has('run')) return promote(form.getAll('promote').map(String));
  running = runTests(String(form.get('run'))).finally(() => (running = undefined));
  return running;
}

/** In a process of its own, which reads the stories afresh. */
function runTests(story: string): Promise<void> {
  const before = readReport()?.finishedAt;
  const command = [
    'scripts/savoy-edge.js',
    'visual',
    'test',
    ...(story ? [`--story=${story}`] : []),
  ];
  return new Promise((resolve, reject) => {
    execFile(process.execPath, command, { cwd: PROJECT_ROOT }, (_, __, stderr) => {
      // Failing tests are results too. Only a run that wrote none went wrong.
      if (readReport()?.finishedAt === before) reject(new Error(stderr));
      else resolve();
    });
  });
}
