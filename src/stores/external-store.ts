/** State that islands share, in the shape that `useSyncExternalStore` reads. */
export abstract class ExternalStore<State extends object> {
  readonly #initial: State;
  readonly #listeners = new Set<() => void>();
  #state: State;

  constructor(initial: State) {
    this.#initial = this.#state = Object.freeze(initial);
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly getSnapshot = (): State => this.#state;

  /** Constant, because the server's module state is shared between guests. */
  readonly getServerSnapshot = (): State => this.#initial;

  protected setState(change: Partial<State>): void {
    this.#state = Object.freeze({ ...this.#state, ...change });
    for (const listener of this.#listeners) listener();
  }
}
