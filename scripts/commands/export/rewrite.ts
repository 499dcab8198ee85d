// Points a page's links at the exported files, and changes nothing else in it.
import { escapeAttribute } from 'entities';
import { Parser } from 'htmlparser2';

/** Takes an address as written, and gives what to write in its place. */
export type Relink = (written: string) => string;

const ADDRESSES = new Set([
  'href',
  'src',
  'data-src',
  'poster',
  'action',
  'component-url',
  'renderer-url',
]);
const ADDRESS_LISTS = new Set(['srcset', 'imagesrcset']);
/** These tell search engines where the live page is, wherever its copy may be. */
const LIVE_LINKS = /\b(canonical|alternate)\b/;
/** Among an island's props, the names under which a text is an address and not a guest's words. */
const ADDRESS_PROP = /(href|src|url|poster)$/i;

export function rewritePage(html: string, relink: Relink): string {
  const edits: { start: number; end: number; text: string }[] = [];
  let tagEdits: typeof edits = [];
  const parser: Parser = new Parser({
    onattribute(name, value) {
      const changed = rewriteAttribute(name, value, relink);
      if (changed === value) return;
      const text = `${name}="${escapeAttribute(changed)}"`;
      tagEdits.push({ start: parser.startIndex, end: parser.endIndex, text });
    },
    onopentag(name, { rel = '' }) {
      if (name !== 'link' || !LIVE_LINKS.test(rel)) edits.push(...tagEdits);
      tagEdits = [];
    },
  });
  parser.end(html);
  const pieces = edits.map(
    ({ start, text }, index) => html.slice(edits[index - 1]?.end, start) + text,
  );
  return pieces.join('') + html.slice(edits.at(-1)?.end);
}

function rewriteAttribute(name: string, value: string, relink: Relink): string {
  if (ADDRESSES.has(name)) return relink(value);
  if (ADDRESS_LISTS.has(name)) return rewriteSrcset(value, relink);
  return name === 'props' ? rewriteProps(value, relink) : value;
}

/** Several widths may now be one file, which is listed once, under the largest of them. */
function rewriteSrcset(srcset: string, relink: Relink): string {
  const candidates = srcset.split(/,\s+/).map((candidate) => {
    const [address = '', descriptor = ''] = candidate.trim().split(/\s+/);
    return { address: relink(address), descriptor };
  });
  const files = new Map<string, string>();
  for (const { address, descriptor } of candidates) {
    const width = Number(/\.(\d+)\.webp$/.exec(address)?.[1] ?? Infinity);
    const claimed = Number.parseInt(descriptor);
    files.set(address, descriptor.endsWith('w') ? `${Math.min(claimed, width)}w` : descriptor);
  }
  return [...files].map((entry) => entry.join(' ').trim()).join(', ');
}

/** Astro writes each prop as `[type, value]`. React would put the live addresses back otherwise. */
function rewriteProps(json: string, relink: Relink): string {
  const rewrite = (value: unknown, name: string): unknown => {
    if (Array.isArray(value)) return value.map((item) => rewrite(item, name));
    if (typeof value === 'object' && value !== null) {
      const entries = Object.entries(value).map(([key, item]) => [key, rewrite(item, key)]);
      return Object.fromEntries(entries);
    }
    if (typeof value !== 'string' || !/^(\/|https?:)/.test(value)) return value;
    if (/srcset$/i.test(name)) return rewriteSrcset(value, relink);
    return ADDRESS_PROP.test(name) ? relink(value) : value;
  };
  return JSON.stringify(rewrite(JSON.parse(json), ''));
}

/** The hashed files that a page, stylesheet or script names. Their addresses need no change. */
export function assetsNamedIn(text: string): string[] {
  const absolute = text.matchAll(/_astro\/([\w.@~-]+\.\w+)/g);
  const imported = text.matchAll(/(?:from|import)\s*\(?["'`]\.\/([\w.@~-]+\.js)["'`]/g);
  return [...absolute, ...imported].map(([, file]) => `/_astro/${file}`);
}

export function redirectPage(to: string): string {
  const href = escapeAttribute(to);
  return (
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="robots" content="noindex">' +
    `<meta http-equiv="refresh" content="0; url=${href}"><title>Moved</title>` +
    `<a href="${href}">This page has moved.</a></html>\n`
  );
}
