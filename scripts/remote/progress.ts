export type Progress = (done: number, total: number) => void;

const LOG_EVERY_MS = 2000;

/** One line that rewrites itself on a terminal, and a line now and then in a log. */
export function printedProgress(verb: string, to: NodeJS.WriteStream = process.stdout): Progress {
  let printedAt = 0;
  return (done, total) => {
    const line = `${verb} ${done} of ${total}`;
    if (to.isTTY) to.write(`\r${line}${done === total ? '\n' : ''}`);
    else if (done === total || Date.now() - printedAt > LOG_EVERY_MS) {
      printedAt = Date.now();
      to.write(`${line}\n`);
    }
  };
}
