// What a cell says, in English or Portuguese.

/** Lower case, without accents, spaces or punctuation. */
export function spelling(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

const ON = /^(enabled?|active|on|live|published|ac?tiv([oa]|ad[oa])|habilitado|ligado|publicado)$/;
const OFF =
  /^(disabled?|inactive|off|draft|paused|deleted|trash(ed)?|archived|expired|rejected|cancell?ed|unpublished|inac?tiv[oa]|desac?tivad[oa]|desabilitado|desligado|rascunho|apagado|eliminado|arquivado|expirado|rejeitado|cancelado)$/;
/** A plain redirect, or a row that someone has ticked off. */
const PLAIN =
  /^(url|plain|exact(match)?|exac?t[oa]|simples?|static|manual|(http)?redirect(ed|ion)?|redirec+ion(ar|amento|ado)|moved?|merged?|content|media|done|ok|approved|implemented|tested|checked|complete|completed|feito|aprovado|implementado|testado|concluido)$/;

export function flagOf(cell: string): boolean | undefined {
  if (/^[✓✔☑]/.test(cell)) return true;
  const word = /^[01]([.,]0+)?(e\+?0+)?$/i.test(cell) ? cell.charAt(0) : spelling(cell);
  if (/^(true|t|yes|y|1|x|sim|s|verdadeiro|v)$/.test(word) || ON.test(word)) return true;
  return /^(false|f|no|n|0|nao|falso)$/.test(word) || OFF.test(word) ? false : undefined;
}

/** 307 and 308 differ from these only for a POST, which no page takes. */
export function statusOf(cell: string): 301 | 302 | undefined {
  if (cell.startsWith('/')) return undefined;
  const number = /\d[\d.,]*(e\+?\d+)?/i.exec(cell)?.[0].replace(',', '.');
  const code = number ? String(Number(number)) : spelling(cell);
  if (/^(|301|308|perm.*|movedpermanently|definitivo)$/.test(code)) return 301;
  return /^(302|307|temp.*|found|movedtemporarily)$/.test(code) ? 302 : undefined;
}

export type Kind = 'plain' | 'off' | 'regex' | 'wildcard' | 'prefix' | 'unsupported';

/** A word of a status, type or matching column, other than a status code. */
export function kindOf(cell: string): Kind | undefined {
  const word = spelling(cell);
  if (PLAIN.test(word) || ON.test(word)) return 'plain';
  if (OFF.test(word)) return 'off';
  if (/regex|regular/.test(word)) return 'regex';
  if (/^(wildcard|c[ou]ringa)$/.test(word)) return 'wildcard';
  if (/^((start|begin)s?(with)?|prefixo?|comeca(com|por)?)$/.test(word)) return 'prefix';
  const other =
    /^(410|451|gone|error|pass|random|nothing|none|rewrite|proxy|block|contains?|contem|ends?(with)?|termina(com|em)?)$/;
  return other.test(word) ? 'unsupported' : undefined;
}

/** Nothing where that depends on whether the day or the month comes first. */
export function isPast(cell: string, now: Date): boolean | undefined {
  if (/^\d{4}-\d\d-\d\d/.test(cell)) return cell.slice(0, 10) < now.toISOString().slice(0, 10);
  // A spreadsheet counts days from the end of 1899.
  if (/^[3-6]\d{4}([.,]\d+)?$/.test(cell))
    return Date.UTC(1899, 11, 30 + parseInt(cell) + 1) <= now.getTime();
  const year = Number(/\b(19|20)\d\d\b/.exec(cell)?.[0]);
  return year && year !== now.getUTCFullYear() ? year < now.getUTCFullYear() : undefined;
}
