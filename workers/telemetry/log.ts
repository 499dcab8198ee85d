import type { Log, LogFields } from '../../src/log.ts';

export interface Background {
  waitUntil: (work: Promise<unknown>) => void;
}

/** One JSON object for each line, which Workers Logs indexes by field. */
export function createLog(_env: object, _background: Background, shared: LogFields = {}): Log {
  return (level, event, fields) => {
    console[level](JSON.stringify({ level, event, ...shared, ...fields }));
  };
}
