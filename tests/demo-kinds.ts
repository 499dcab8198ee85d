import { demoContent } from '#demo/content/index.ts';

/** A few of the demo's English documents, which between them have every type of page and block. */
export function documentsOfEachKind() {
  const seen = new Set();
  return demoContent().documents.filter(({ contentType, cultures: { 'en-GB': english } }) => {
    if (!english) return false;
    const before = seen.size;
    for (const kind of JSON.stringify(english).match(/"contentType":"\w+"/g) ?? []) seen.add(kind);
    return seen.add(contentType).size > before;
  });
}
