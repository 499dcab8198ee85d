import { useState, type FormHTMLAttributes } from 'react';
import type { Translate } from '../i18n/translate.ts';
import { useStore } from '../stores/use-store.ts';
import { FormStore, type FormSetup, type FormState } from './form-store.ts';
import type { FormLabel } from './forms.labels.ts';
import { inputNameOf, type Answers } from './question.ts';

export function useForm(
  setup: FormSetup,
  t: Translate<FormLabel>,
): FormState & { handlers: FormHTMLAttributes<HTMLFormElement> } {
  const [store] = useState(() => new FormStore(setup, t));
  const answersIn = (form: HTMLFormElement): Answers =>
    Object.fromEntries(
      setup.questions.map((question) => [question.name, valueIn(form, inputNameOf(question))]),
    );
  return {
    ...useStore(store),
    handlers: {
      onInput: ({ currentTarget }) => void store.review(answersIn(currentTarget)),
      async onSubmit(event) {
        event.preventDefault();
        const form = event.currentTarget;
        const handled = await store.submit(answersIn(form), valueIn(form, 'website'));
        // A field named "submit" would hide the form's own method.
        if (!handled) HTMLFormElement.prototype.submit.call(form);
      },
    },
  };
}

function valueIn(form: HTMLFormElement, name: string): string {
  return String(new FormData(form).get(name) ?? '');
}
