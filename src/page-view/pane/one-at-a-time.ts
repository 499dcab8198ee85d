/** Keys that are pressed within this time share one render. */
const PAUSE_MS = 80;

/** Runs `work` soon after each call, but never twice at once: calls during a run cause one more. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let wanted = false;
  let running = false;
  async function run(): Promise<void> {
    running = true;
    try {
      while (wanted) {
        await new Promise((paused) => setTimeout(paused, PAUSE_MS));
        wanted = false;
        await work();
      }
    } finally {
      running = false;
    }
  }
  return () => {
    wanted = true;
    if (!running) void run();
  };
}
