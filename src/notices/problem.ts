/** An `error` keeps something from guests. With a `warning` it reaches them, but altered or poorly. */
export type Severity = 'error' | 'warning';

/** What is wrong with some content and how to mend it, but not yet where it is. */
export interface Problem {
  /** Stable, such as `field.tooMany`. */
  code: string;
  severity: Severity;
  /** Plain text, which may quote what an editor typed. */
  message: { pt: string; en: string };
}

interface Sentences {
  severity: Severity;
  pt: string;
  en: string;
}

type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

type Problems<Entries extends Record<string, Sentences>> = {
  [Key in keyof Entries]: [Placeholders<Entries[Key]['en']>] extends [never]
    ? () => Problem
    : (values: Record<Placeholders<Entries[Key]['en']>, string | number>) => Problem;
};

/** Enough of a quoted value to find it by. */
const MAX_QUOTED = 200;

/** Declared beside the code that finds them. Each entry becomes a function that fills its `{names}`. */
export function defineProblems<const Entries extends Record<string, Sentences>>(
  group: string,
  entries: Entries,
): Problems<Entries> {
  const makers = Object.entries(entries).map(([key, { severity, pt, en }]) => [
    key,
    (values: Record<string, string | number> = {}): Problem => ({
      code: `${group}.${key}`,
      severity,
      message: { pt: fill(pt, values), en: fill(en, values) },
    }),
  ]);
  // There is one function for each key of `entries`.
  return Object.fromEntries(makers) as Problems<Entries>;
}

function fill(sentence: string, values: Record<string, string | number>): string {
  return sentence.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const text = String(values[name] ?? placeholder);
    return text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED).toWellFormed()}…` : text;
  });
}
