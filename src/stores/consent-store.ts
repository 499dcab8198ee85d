import type { Choice, ConsentStorage } from './consent-storage.ts';
import { ExternalStore } from './external-store.ts';

export interface ConsentState {
  /** Missing until the guest has chosen, which allows nothing. */
  choice: Choice | undefined;
  banner: 'closed' | 'question' | 'categories';
}

interface ConsentServices {
  storage: ConsentStorage;
  apply: (choice: Choice, gtmId: string | undefined) => void;
}

export class ConsentStore extends ExternalStore<ConsentState> {
  readonly #services: ConsentServices;
  #gtmId: string | undefined;

  constructor(services: ConsentServices) {
    super({ choice: undefined, banner: 'closed' });
    this.#services = services;
  }

  /** Takes up the stored choice, or asks for one. */
  resume(gtmId: string | undefined): void {
    this.#gtmId = gtmId;
    const choice = this.#services.storage.read();
    const known = this.getSnapshot().choice;
    if (!choice) this.setState({ banner: known ? 'closed' : 'question' });
    else if (JSON.stringify(choice) !== JSON.stringify(known)) this.#adopt(choice);
  }

  showCategories(): void {
    this.setState({ banner: 'categories' });
  }

  decide(choice: Choice): void {
    this.#services.storage.write(choice);
    this.#adopt(choice);
  }

  /** Closing is not consent: a guest who has not chosen is asked again on the next page. */
  dismiss(): void {
    this.setState({ banner: 'closed' });
  }

  #adopt(choice: Choice): void {
    this.#services.apply(choice, this.#gtmId);
    this.setState({ choice, banner: 'closed' });
  }
}
