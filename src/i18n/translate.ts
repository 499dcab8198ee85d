// Runs in the browser too, so it holds no labels of its own.

/** `{name}` is filled from the values; a plural form is chosen by the value `count`. */
export type Message = string | Plural;

/** Unicode's plural categories. Most languages have these two; Polish adds `few` and `many`. */
export type Plural = Partial<Record<Intl.LDMLPluralRule, string>> & { one: string; other: string };

/** One language's labels, small enough to pass to an island. */
export interface Translations<Key extends string> {
  culture: string;
  messages: Record<Key, Message>;
}

export type Translate<Key extends string> = (
  key: Key,
  values?: Record<string, string | number>,
) => string;

export function translator<Key extends string>({
  culture,
  messages,
}: Translations<Key>): Translate<Key> {
  return (key, values = {}) => {
    const message: Message = messages[key];
    const template =
      typeof message === 'string'
        ? message
        : (message[formatsOf(culture).plural.select(Number(values.count))] ?? message.other);
    return template.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return typeof value === 'number'
        ? formatsOf(culture).number.format(value)
        : (value ?? placeholder);
    });
  };
}

interface Formats {
  number: Intl.NumberFormat;
  plural: Intl.PluralRules;
}

// Intl objects are slow to make.
const formats = new Map<string, Formats>();

function formatsOf(culture: string): Formats {
  const known = formats.get(culture) ?? {
    number: new Intl.NumberFormat(culture),
    plural: new Intl.PluralRules(culture),
  };
  formats.set(culture, known);
  return known;
}
