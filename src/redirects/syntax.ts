// Syntax that gives a typed redirect another meaning, in redirects.csv and in editors' entries alike.

export type SyntaxProblem = 'fragment' | 'pattern' | 'misplacedRest' | 'noRest';

/** Brackets alone are not enough: `/menu(1).pdf` and `?a[]=1` are plain addresses. */
const REGEX =
  /^\^|\$$|\.\*|\.\+($|[)?/])|\\[.dw/?-]|\([^)]*[|?*][^)]*\)|[+}]\)|\][+*{]|\[\^|\[[^\]]*(0-9|a-z)\]/;
/** `/:slug`, `/{id}` and `/%postname%`. */
const PLACEHOLDER = /\/:[a-z]|\{[^}]*\}|\/%[a-z_]{3,}%(\/|$)/i;
/** How Netlify, Apache and IIS write the rest. */
const REST = /:splat\b|\$1(?!\d)|\$\{1\}|\{R:1\}/g;
const VARIABLE = /\/:[a-z]\w*($|[/.-])|\$\d(?!\d)|\$(request_uri|uri|args|host)\b|\{[\w:]+\}/i;

/** A destination as typed, with `*` for the rest however that was written. */
export function withStar(to: string): string {
  return to.replace(/%7B(R:1|1)%7D/gi, '{$1}').replace(REST, '*');
}

export function syntaxProblem(from: string, to: string): SyntaxProblem | undefined {
  if (/#./.test(from)) return 'fragment';
  const [path = '', query = ''] = from.split(/\?(.*)/);
  const strayStar = /\*./.test(path) || query.includes('*') || /%2a\/?$/i.test(path);
  if (strayStar || REGEX.test(from) || PLACEHOLDER.test(path)) return 'pattern';
  const destination = withStar(to);
  const [before = '', after = ''] = destination.split(/([?#].*)/);
  // An outside address may well hold such characters in its query.
  if (VARIABLE.test(before)) return 'pattern';
  if (!path.endsWith('*'))
    return before.endsWith('*') || before !== to.split(/[?#]/)[0] ? 'noRest' : undefined;
  const inHost = /^((https?:)?\/\/[^/]*|[^/]*\.[^/]*)\*/i.test(before);
  return inHost || /\*.*\*/.test(before) || after.includes('*') ? 'misplacedRest' : undefined;
}

/** The same redirect without a regular expression or a placeholder, where there is one. */
export function plainForm(from: string, to: string): { from: string; to: string } | undefined {
  const plain = from
    .replace(/^\^|(\/\?)?\$$/g, '')
    .replace(/(\(\.[*+]\??\)|\.[*+]|\(\[\^\/\][*+]\)|:[a-z]\w*)(\/\??)?$/i, '*')
    .replace(/\/\?\*$/, '/*')
    .replace(/\\([./-])/g, '$1')
    .replace(/^(?!\/|https?:)/, '/');
  const destination = withStar(to).replace(/(?<=\/):[a-z]\w*\/?$/i, '*');
  const usable = !/[()[\]\\]/.test(plain) && !syntaxProblem(plain, destination);
  return usable ? { from: plain, to: destination } : undefined;
}
