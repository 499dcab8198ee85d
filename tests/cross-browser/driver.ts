export interface Size {
  width: number;
  height: number;
}

/** The little that the journeys ask of a browser. Clicks and keys are the browser's real input. */
export interface Driver {
  version: string;
  goto: (url: string) => Promise<unknown>;
  resize: (size: Size) => Promise<unknown>;
  /** `work` is sent as text, so it can use nothing from outside itself. */
  evaluate: (work: (...args: never[]) => unknown, ...args: unknown[]) => Promise<unknown>;
  clickAt: (x: number, y: number) => Promise<unknown>;
  type: (text: string) => Promise<unknown>;
  press: (key: 'Escape' | 'ArrowRight') => Promise<unknown>;
  screenshot: () => Promise<Uint8Array>;
  close: () => Promise<unknown>;
}
