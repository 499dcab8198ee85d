// Old addresses as people type them, and how their queries match a guest's.
import { looseness } from './wildcards.ts';

/** The gateway answers these before it looks for a redirect. */
export const RESERVED = /^\/(api|ops|gate)(\/|$)|^\/robots\.txt$/;

const SCHEME = /^(https?:)?\/\//i;
const FILE = /\.(s?html?|php|aspx?|jsp|cfm|pdf|xml|jpe?g|png)$/i;

/** The host is empty for a relative address. Nothing for what is no web address. */
export function parseTyped(typed: string): { host: string; url: URL } | undefined {
  const text = asUtf8(typed.trim()).replace(/^~\//, '/');
  const [first = ''] = text.split(/[/?#]/);
  const isHost =
    /^([\w-]+(\.[\w-]+)*\.[a-z]{2,}|localhost)(:\d+)?$/i.test(first) && !FILE.test(first);
  if (!isHost && !SCHEME.test(text)) {
    const url = URL.parse(text, 'https://relative.invalid');
    return url?.host === 'relative.invalid' ? { host: '', url } : undefined;
  }
  const url = URL.parse(isHost ? `https://${text}` : text.replace(/^\/\//, 'https://'));
  return url ? { host: url.hostname.replace(/\.$/, ''), url } : undefined;
}

/** Old sites wrote `ç` as `%E7`, in Latin-1. Escapes that are valid UTF-8 are left as they are. */
export function asUtf8(address: string): string {
  return address.replace(/(%[89a-f][0-9a-f])+/gi, (escapes) => {
    try {
      decodeURIComponent(escapes);
      return escapes;
    } catch {
      const bytes = escapes.split('%').slice(1);
      return encodeURIComponent(String.fromCharCode(...bytes.map((hex) => parseInt(hex, 16))));
    }
  });
}

/** A query's `name=value` pairs in one spelling and one order. */
export function pairsOf(search: string): string[] {
  const spell = (text: string): string => encodeURIComponent(text.toLowerCase().normalize());
  const pairs = [...new URLSearchParams(asUtf8(search))].map((pair) => pair.map(spell).join('='));
  return [...new Set(pairs)].sort();
}

/** A rule applies when the guest has all its pairs. The closest path wins, and then the most pairs. */
export function bestMatch<Rule extends { pairs: string[]; rest?: string | undefined }>(
  rules: readonly Rule[],
  given: readonly string[],
): Rule | undefined {
  return rules
    .filter(({ pairs }) => pairs.every((pair) => given.includes(pair)))
    .sort((a, b) => looseness(a.rest) - looseness(b.rest) || b.pairs.length - a.pairs.length)[0];
}

/** `location` with what the rule left of the query, so that campaign parameters survive. */
export function carryOver(location: string, from: URL, used: readonly string[]): URL {
  const to = new URL(location);
  const spent = new Set([...used, ...pairsOf(to.search)]);
  const kept = from.search
    .slice(1)
    .split('&')
    .filter((part) => pairsOf(part).some((pair) => !spent.has(pair)));
  to.search = [to.search.slice(1), ...kept].filter(Boolean).join('&');
  to.hash ||= from.hash;
  return to;
}
