import { useEffect, useRef, type ReactElement } from 'react';
import { IslandIcon } from '#src/ui/IslandIcon.tsx';

interface Props {
  name: string;
  label: string;
  value: string;
  /** Empty until the guest's own date is known. */
  min: string;
  max: string;
  onChange: (day: string) => void;
  /** The calendar's button. It covers the field with the day in words, except while the guest types. */
  opener:
    | {
        text: string;
        note: string | undefined;
        name: string;
        open: (input: HTMLInputElement | null) => void;
      }
    | undefined;
}

/** Uncontrolled, because setting `value` or `min` wipes a date that is half typed. */
export function DateField({ name, label, value, min, max, onChange, opener }: Props): ReactElement {
  const ref = useRef<HTMLInputElement>(null);

  useEffect(() => {
    const input = ref.current;
    if (!input || !min) return;
    const apply = (): void => {
      if (input.min !== min) input.min = min;
      if (input.value !== value) input.value = value;
    };
    // A year on its way to 2027 reads 0002, 0020 and 0202.
    const halfTyped = input.validity.badInput || input.value.startsWith('0');
    if (!halfTyped || input !== document.activeElement) return apply();
    input.addEventListener('blur', apply);
    return () => input.removeEventListener('blur', apply);
  }, [value, min]);

  return (
    <div className="booking__date">
      <label className="field">
        <span className="field__label">{label}</span>
        <input
          ref={ref}
          className="field__control"
          type="date"
          name={name}
          max={max || '9999-12-31'}
          onInput={(event) => onChange(event.currentTarget.value)}
        />
      </label>
      {opener && (
        <button
          className="booking__day"
          type="button"
          aria-haspopup="dialog"
          onClick={() => opener.open(ref.current)}
        >
          <span className="visually-hidden">{`${opener.name}, ${label}: `}</span>
          <span>{opener.text}</span> {opener.note && <small>{opener.note}</small>}
          <IslandIcon name="calendar" />
        </button>
      )}
    </div>
  );
}
