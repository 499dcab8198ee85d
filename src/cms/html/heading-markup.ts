// A heading is typed in a plain text box, where "<" is as likely a character as the start of a tag.
import {
  EMBEDS,
  KEPT_BLOCKS,
  KEPT_INLINE,
  names,
  PLAIN_BLOCKS,
  UNSEEN,
  UNSUPPORTED,
} from './nodes.ts';

const UNCLOSED = [KEPT_INLINE, names('a font strike img hr p')];
const OTHERS = [KEPT_BLOCKS, PLAIN_BLOCKS, EMBEDS, UNSEEN, UNSUPPORTED, names('h1 big nobr o:p')];
const TAG =
  /<(\/?)([a-z][\w:]*)(?:\s+[\w:-]+=(?:"[^"<]*"|'[^'<]*'|[^\s"'<>]+)|\s+hidden)*\s*\/?>|</gi;

/** Escapes each "<" that begins no tag, as in "Kids < 12", "<Suite>" and an unclosed "<Menu>". */
export function withStrayBracketsEscaped(typed: string): string {
  const closed = new Set(typed.toLowerCase().match(/(?<=<\/)[\w:]+/g));
  return typed.replace(TAG, (match, _: string, name: string | undefined) => {
    const tag = name?.toLowerCase() ?? '';
    const isIn = (set: ReadonlySet<string>): boolean => set.has(tag);
    const isTag = UNCLOSED.some(isIn) || (closed.has(tag) && OTHERS.some(isIn));
    return isTag ? match : `&lt;${match.slice(1)}`;
  });
}
