export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is unknown[] {
  return Array.isArray(value);
}

export function isGuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(text);
}

/** As .NET writes it: `<`, `>`, `&`, `+` and all but ASCII are escaped. */
export function umbracoJson(value: unknown): string {
  // The plus of a number's exponent is outside any string, so it stays.
  return JSON.stringify(value).replace(
    /[<>&\u007f-\uffff]|(?<!\de)\+/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
  );
}

/** UTC, without trailing zeros in the fraction. */
export function umbracoDate(time: number): string {
  return new Date(time).toISOString().replace(/\.?0+Z$/, 'Z');
}

/** Umbraco leaves the zone off a page's `createDate` and a picture's `updateDate`. Both are UTC. */
export function zonelessDate(time: number): string {
  return umbracoDate(time).slice(0, -1);
}
