import type { ReactElement } from 'react';
import { inputNameOf, isBox, TICKED, type Question } from './question.ts';

interface Props {
  id: string;
  question: Question;
  value: string | undefined;
  error: string | undefined;
  /** The word that marks a question which may be skipped. */
  optional: string;
}

/** Uncontrolled, so that hydration keeps whatever the guest has already typed. */
export function QuestionField({ id, question, value, error, optional }: Props): ReactElement {
  const { name, label, type, required, hint, options = [] } = question;
  const shared = {
    id,
    name: inputNameOf(question),
    required,
    'aria-invalid': error ? true : undefined,
    'aria-describedby':
      `${error ? `${id}-error ` : ''}${hint ? `${id}-hint` : ''}`.trim() || undefined,
  };
  const control = { ...shared, className: 'field__control', defaultValue: value };
  const inputType = type === 'phone' ? 'tel' : type;
  const purpose = /email|tel/.test(inputType) ? inputType : name === 'name' ? name : undefined;
  const box = isBox(question);

  return (
    <div className={box || type === 'longText' ? 'field form__wide' : 'field'}>
      {box ? (
        <label className="field__check">
          <input {...shared} type="checkbox" value={TICKED} defaultChecked={Boolean(value)} />
          {label}
        </label>
      ) : (
        <>
          <label className="field__label" htmlFor={id}>
            {label} {!required && <span className="form__optional">{`(${optional})`}</span>}
          </label>
          {type === 'longText' ? (
            <textarea {...control} rows={5} />
          ) : type === 'select' ? (
            <select {...control}>
              <option value="">—</option>
              {options.map((option) => (
                <option key={option} value={option}>
                  {option}
                </option>
              ))}
            </select>
          ) : (
            <input {...control} type={inputType} autoComplete={purpose} />
          )}
        </>
      )}
      {error && (
        <p className="field__error" id={`${id}-error`}>
          {error}
        </p>
      )}
      {hint && (
        <p className="field__hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
