import { escapeUTF8 } from 'entities';

/** SQLite puts these around a match. `indexable` keeps them out of the text itself. */
export const MARKS = ['\u0001', '\u0002'] as const;

export function indexable(text: string): string {
  return text
    .toWellFormed()
    .normalize()
    .replace(/[\u00ad\u200b]/g, '')
    .replace(/[\p{Cc}\s]+/gu, ' ');
}

/** As HTML, from the first part that holds a match: the page's text, its name, its meta text. */
export function excerptOf({
  title,
  body,
  meta,
}: Record<'title' | 'body' | 'meta', string>): string {
  const named = [title, body || meta].filter(Boolean).join(' · ');
  const text = [body, title.includes(MARKS[0]) ? named : meta].find((part) =>
    part.includes(MARKS[0]),
  );
  return escapeUTF8(text ?? named)
    .replaceAll(MARKS[0], '<mark>')
    .replaceAll(MARKS[1], '</mark>');
}
