// Which column is which, by its heading in English or Portuguese.

export interface Columns {
  from: number;
  to: number;
  status: number | undefined;
}

/** Words that any heading may carry, as in "Redirect from URL" or "Endereço do site antigo". */
const FILLER =
  'redirect(?:s|ion|ed)?|redirec+ion(?:ar|amento)|urls?|uri|address|path|link|page|slug|(?:web)?site|' +
  'endereco|caminho|pagina|ligacao|http|response|resposta|d[eoa]';

const heading = (words: string): RegExp =>
  new RegExp(`^(?:${FILLER})*(?:${words})(?:${words}|${FILLER})*$`);

const FROM = heading(
  'from|old|source|src|origin(?:al)?|legacy|current|previous|request|origem|antig[oa]|anterior|ac?tual',
);
const TO = heading('to|new|target|dest(?:ination)?|final|location|destino|nov[oa]|para');
const STATUS = heading('status|code|type|kind|estado|codigo|tipo|301|302');
/** These name the old address only when no other column does. */
const VAGUE = new RegExp(`^(?:${FILLER})+$`);

/** Nothing for a row that is not a header. Columns with other headings are ignored. */
export function columnsOf(cells: readonly string[]): Columns | undefined {
  const names = cells.map((cell) =>
    looksLikeAddress(cell) ? '' : spelling(cell.replace(/\(.*\)/, '')),
  );
  const find = (pattern: RegExp): number | undefined => {
    const matching = names.filter((name) => pattern.test(name));
    // "Old URL" rather than "Old page", which may hold its title.
    const best = matching.find((name) => name.includes('url')) ?? matching[0];
    return best === undefined ? undefined : names.indexOf(best);
  };
  const [from, to] = [find(FROM) ?? find(VAGUE), find(TO)];
  return from === undefined || to === undefined ? undefined : { from, to, status: find(STATUS) };
}

/** Lower case, without accents, spaces or punctuation. */
export function spelling(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

export function looksLikeAddress(cell: string): boolean {
  return /^(\/|https?:|[\w-]+(\.[\w-]+)+\/|www\.)/i.test(cell);
}
