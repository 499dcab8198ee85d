import { afterAll, beforeAll } from 'vitest';
import { startStack, type Stack, type StackOptions } from '#scripts/stack.ts';

/** The built Worker and the demo CMS, for one file or `describe`. Run `savoy-edge build` first. */
export function runningStack(options: StackOptions = {}) {
  const stack = { logs: [] } as unknown as Stack & { logs: string[] };
  beforeAll(async () => {
    Object.assign(stack, await startStack({ onLog: (line) => stack.logs.push(line), ...options }));
  });
  afterAll(() => stack.close?.());
  return stack;
}
