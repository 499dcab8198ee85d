import { useEffect, useRef, type ReactElement } from 'react';

interface Props {
  name: string;
  label: string;
  value: string;
  /** Empty until the guest's own date is known. */
  min: string;
  onChange: (day: string) => void;
}

/** Uncontrolled, because setting `value` or `min` wipes a date that is half typed. */
export function DateField({ name, label, value, min, onChange }: Props): ReactElement {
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
    <label className="field">
      <span className="field__label">{label}</span>
      <input
        ref={ref}
        className="field__control"
        type="date"
        name={name}
        max="9999-12-31"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
