import { escapeAttribute } from 'entities';
import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

export function openingTag(tag: string, attributes: Attributes): string {
  const written = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`,
  );
  return `<${tag}${written.join('')}>`;
}

/** Rewrites the links and pictures for which `rewrite` answers. Every other byte stays. */
export function rewriteTags(
  markup: string,
  rewrite: (tag: 'a' | 'img', attributes: Attributes) => Attributes | undefined,
): string {
  if (!/<(a|img)\s/i.test(markup)) return markup;
  let written = '';
  let copied = 0;
  const parser: Parser = new Parser({
    onopentag(tag, attributes) {
      const replacement = (tag === 'a' || tag === 'img') && rewrite(tag, attributes);
      if (!replacement) return;
      written += markup.slice(copied, parser.startIndex) + openingTag(tag, replacement);
      copied = parser.endIndex + 1;
    },
  });
  parser.end(markup);
  return written + markup.slice(copied);
}

/** The query and anchor of an address. */
export function suffixOf(address = ''): string {
  return /[?#].*/s.exec(address)?.[0] ?? '';
}
