// A web server's rules depend on their order and on conditions around them, so none is read as a row.
import { plainForm } from '#src/redirects/syntax.ts';
import { RedirectsError } from './problems.ts';

const SYNTAXES = {
  Apache:
    /^(Redirect(Match|Permanent|Temp)?\s+((\d{3}|permanent|temp|seeother|gone)\s+)?"?[/^(]|Rewrite(Rule|Cond|Engine|Base|Map)\s)/i,
  nginx: /^(rewrite\s.*;|return\s+30\d\s|location\s.*\{)/,
  IIS: /^<(rule|rewriteMap|add|match|action|location|httpRedirect)\s/i,
};

export function refuseServerSyntax(text: string): void {
  const problems = text.split('\n').flatMap((typed, at) => {
    const rule = typed.replace(/^[\s"]+/, '');
    const [server] = Object.entries(SYNTAXES).find(([, syntax]) => syntax.test(rule)) ?? [];
    if (!server) return [];
    const row = rowOf(rule);
    const advice = row ? `Write it as ${row}` : 'Write rows such as /blog/*,/pt/noticias/*,301';
    return { line: at + 1, text: `This is ${server} syntax, not a row. ${advice}` };
  });
  if (problems.length > 0) throw new RedirectsError(problems);
}

function rowOf(rule: string): string | undefined {
  const [from, to] =
    /^<add key="(.+?)" value="(.+?)"/.exec(rule)?.slice(1) ??
    /^(?:Redirect\w*|RewriteRule|rewrite)\s+(?:(?:\d{3}|permanent|temp)\s+)?"?([^\s"]+)"?\s+"?([^\s";]+)/i
      .exec(rule)
      ?.slice(1) ??
    [];
  const plain = from && to && to !== '-' ? plainForm(from, to) : undefined;
  // Apache's own default is 302.
  const permanent = /^<|\b30[18]\b|permanent/i.test(rule);
  return plain && `${plain.from},${plain.to},${permanent ? 301 : 302}`;
}
