const names = new Map<string, string>();

/** In the language itself, as its readers would look for it. Kept, because Intl is slow to start. */
export function languageName(code: string): string {
  let name = names.get(code);
  if (!name) {
    const own = new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
    name = own.charAt(0).toLocaleUpperCase(code) + own.slice(1);
    names.set(code, name);
  }
  return name;
}
