import { useEffect, useId, useRef, type ReactElement } from 'react';
import type { Translations } from '../i18n/translate.ts';
import { useTranslation } from '../i18n/use-translation.ts';
import { actionOf, type FormSetup } from './form-store.ts';
import type { FormLabel } from './forms.labels.ts';
import { QuestionField } from './QuestionField.tsx';
import { useForm } from './use-form.ts';

interface Props {
  setup: FormSetup;
  translations: Translations<FormLabel>;
  /** Of the element that thanks the guest. */
  id: string;
  returnPath: string;
  submitText: string;
  thanks: string;
}

export function Form(props: Props): ReactElement {
  const { setup, id } = props;
  const t = useTranslation(props.translations);
  const { status, message, errors, attempts, handlers } = useForm(setup, t);
  const notice = useRef<HTMLDivElement>(null);
  const thanks = useRef<HTMLParagraphElement>(null);
  const stem = useId();
  const sent = status === 'sent';
  const idOf = (index: number): string => `${stem}${index}`;

  // Never on hydration, when the guest may be typing.
  useEffect(() => {
    if (attempts > 0) (notice.current ?? thanks.current)?.focus();
  }, [attempts]);

  return (
    <>
      <p
        ref={thanks}
        id={id}
        className={sent ? 'form__thanks form__thanks--shown lead' : 'form__thanks lead'}
        role="status"
        tabIndex={-1}
      >
        {props.thanks}
      </p>
      {!sent && (
        <form className="form" method="post" action={actionOf(setup)} noValidate {...handlers}>
          {message && (
            <div
              ref={notice}
              className="form__notice form__wide"
              role="alert"
              tabIndex={-1}
              autoFocus
            >
              <p>{message}</p>
              <p>
                {setup.questions.map(
                  ({ name, label }, index) =>
                    errors[name] && (
                      <a key={name} href={`#${idOf(index)}`}>
                        {label}
                      </a>
                    ),
                )}
              </p>
            </div>
          )}
          {setup.questions.map((question, index) => (
            <QuestionField
              key={question.name}
              id={idOf(index)}
              question={question}
              value={setup.refusal?.values[question.name]}
              error={errors[question.name]?.[0]}
              optional={t('optional')}
            />
          ))}
          <div className="form__end">
            <button
              type="submit"
              className="button"
              aria-disabled={status === 'sending' || undefined}
            >
              {props.submitText}
            </button>
          </div>
          <input type="hidden" name="formId" value={setup.formId} />
          <input type="hidden" name="siteKey" value={setup.siteKey} />
          <input type="hidden" name="locale" value={setup.locale} />
          <input type="hidden" name="returnPath" value={props.returnPath} />
          <label hidden>
            Website
            <input type="text" name="website" tabIndex={-1} autoComplete="off" />
          </label>
        </form>
      )}
    </>
  );
}
