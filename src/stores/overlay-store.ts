import { ExternalStore } from './external-store.ts';

interface OverlayState {
  /** The id of the open dialog. */
  open: string | undefined;
}

/** One dialog at a time, whichever island it belongs to. */
export class OverlayStore extends ExternalStore<OverlayState> {
  constructor() {
    super({ open: undefined });
  }

  open(id: string): void {
    this.setState({ open: id });
  }

  /** A dialog that has already given way to another closes nothing. */
  close(id: string): void {
    if (this.getSnapshot().open === id) this.setState({ open: undefined });
  }
}
