export type Progress = (done: number, total: number) => void;

const LOG_EVERY_MS = 2000;

/** One line that rewrites itself on a terminal, and a line now and then in a log. */
export function printedProgress(verb: string): Progress {
  let printedAt = 0;
  return (done, total) => {
    const line = `${verb} ${done} of ${total}`;
    if (process.stdout.isTTY) process.stdout.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (done === total || Date.now() - printedAt > LOG_EVERY_MS) {
      printedAt = Date.now();
      console.log(line);
    }
  };
}
