import type { Translate } from '../i18n/translate.ts';
import { track } from '../stores/analytics.ts';
import { ExternalStore } from '../stores/external-store.ts';
import type { Reply, Submission } from './form-service.ts';
import type { FormLabel } from './forms.labels.ts';
import type { Answers, Errors, Question } from './question.ts';

export interface FormSetup extends Pick<Submission, 'formId' | 'siteKey' | 'locale'> {
  /** The module's alias, for analytics. */
  kind: string;
  questions: Question[];
  recaptchaSiteKey?: string;
  /** From a plain post that was refused. */
  refusal?: { message: string; errors: Errors; values: Answers };
}

export interface FormState {
  status: 'open' | 'sending' | 'sent';
  /** How many have been answered on this page. */
  attempts: number;
  message: string;
  errors: Errors;
}

const service = (): Promise<typeof import('./form-service.ts')> => import('./form-service.ts');

export function actionOf({ formId }: FormSetup): string {
  return `/api/forms/${formId}/submit`;
}

/** One for each form. The answers stay in the DOM, where a guest may type before React arrives. */
export class FormStore extends ExternalStore<FormState> {
  readonly #setup: FormSetup;
  readonly #t: Translate<FormLabel>;

  constructor(setup: FormSetup, t: Translate<FormLabel>) {
    const { message = '', errors = {} } = setup.refusal ?? {};
    super({ status: 'open', attempts: 0, message, errors });
    this.#setup = setup;
    this.#t = t;
  }

  /** Fetches the schema, and unmarks what is now right. Only sending marks a field. */
  async review(fields: Answers): Promise<void> {
    const loaded = await service().catch(() => undefined);
    if (!loaded) return;
    const now = loaded.checkAnswers(this.#setup.questions, fields, this.#t).errors ?? {};
    const marked = Object.entries(this.getSnapshot().errors);
    const left = marked.filter(([name]) => now[name]);
    if (left.length === marked.length) return;
    this.setState({ errors: Object.fromEntries(left), ...(left.length === 0 && { message: '' }) });
  }

  /** False where this page is older than the form or its scripts, and so only a plain post will do. */
  async submit(fields: Answers, website: string): Promise<boolean> {
    if (this.getSnapshot().status === 'sending') return true;
    this.setState({ status: 'sending' });
    const reply = await this.#ask(fields, website);
    const { formId, siteKey, kind, questions } = this.#setup;
    const errors = reply?.errors ?? {};
    const isShown = (name: string): boolean => questions.some((asked) => asked.name === name);
    if (!reply || !Object.keys(errors).every(isShown)) {
      this.setState({ status: 'open' });
      return false;
    }
    const attempts = this.getSnapshot().attempts + 1;
    this.setState({
      status: reply.success ? 'sent' : 'open',
      message: reply.message,
      errors,
      attempts,
    });
    if (reply.success) track('form_submit', { form: kind, form_id: formId, hotel: siteKey });
    return true;
  }

  async #ask(fields: Answers, website: string): Promise<Reply | undefined> {
    const { formId, siteKey, locale, questions, recaptchaSiteKey } = this.#setup;
    const failed = { success: false, message: this.#t('failed') };
    const loaded = await service().catch(() => undefined);
    if (!loaded) return navigator.onLine ? undefined : failed;
    const { errors } = loaded.checkAnswers(questions, fields, this.#t);
    if (errors) return { success: false, message: this.#t('check'), errors };
    const submission = { formId, siteKey, locale, fields, website };
    return loaded.send(actionOf(this.#setup), submission, recaptchaSiteKey).catch(() => failed);
  }
}
