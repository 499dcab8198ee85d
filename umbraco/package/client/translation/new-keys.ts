/**
 * A copy of a Block List's value, in which every block at any depth has a new key. A key also
 * stands in layouts and in rich text's markup, so it is replaced throughout.
 */
export function withNewKeys(value: unknown, newKey: () => string): unknown {
  const keys = new Map<string, string>();
  const json = JSON.stringify(value, (name, inner: unknown) => {
    if ((name === 'contentData' || name === 'settingsData') && Array.isArray(inner))
      for (const { key } of inner) keys.set(key, newKey());
    return inner;
  });
  return JSON.parse(
    json.replace(/[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi, (id) => keys.get(id) ?? id),
  );
}
