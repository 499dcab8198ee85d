// Which column is which, by its heading in English or Portuguese.
import { FILLER, heading, ROLES } from './roles.ts';
import { flagOf, spelling } from './words.ts';

export type Role = keyof typeof ROLES | 'from' | 'to' | 'otherFrom' | 'otherTo';

export interface Column {
  heading: string;
  /** None for a column that says nothing of what a row means, such as notes or hits. */
  role: Role | undefined;
  /** What an empty cell stands for. */
  ifEmpty?: string;
}

const FROM = heading(
  'from|old|source|src|origin(?:al)?|legacy|current|previous|request|origem|antig[oa]|anterior|ac?tual',
);
const TO = heading('to|new|target|dest(?:ination)?|final|location|destino|nov[oa]|para');
/** These name the old address only when no other column does. */
const VAGUE = new RegExp(`^(?:${FILLER})+$`);
/** The destination, where no other column is. */
const REDIRECT = /^redirec+(t|ts|tion|ted|ionamento)(url|uri|address|path)?1?$/;
/** A crawler's list of links has these. Its "Source" is the page that links. */
const OF_A_LINK = /^(anchortext|alttext|linkpath|linkposition|textoancora|textoalternativo)$/;

/** Nothing for a row that is not a header, and a sentence for a header that cannot be used. */
export function columnsOf(cells: readonly string[]): Column[] | string | undefined {
  const names = cells.map((cell) =>
    looksLikeAddress(cell) ? '' : spelling(cell.replace(/\(.*\)/, '')),
  );
  const find = (pattern: RegExp, taken?: number): number | undefined => {
    const matching = names.filter((name, at) => at !== taken && pattern.test(name));
    // "Old URL" rather than "Old page", which may hold its title.
    const best = matching.find((name) => name.includes('url')) ?? matching[0];
    return best === undefined ? undefined : names.indexOf(best);
  };
  const ofLinks = names.some((name) => OF_A_LINK.test(name));
  const crawled = find(/^(address|endereco)$/);
  const named = find(FROM);
  const isBare = /^(source|origem|from)(page|url)?$/.test(names[named ?? -1] ?? '');
  const from = (ofLinks ? crawled : undefined) ?? named ?? crawled ?? find(/^url$/) ?? find(VAGUE);
  const to = find(TO) ?? find(REDIRECT, from);
  if (from === undefined || to === undefined) return undefined;
  if (ofLinks && isBare && from === named)
    return `This is a crawler's list of links: "${cells[from]}" is the page that links to "${cells[to]}", not an old address. Export its redirects instead.`;

  return names.map((name, at): Column => {
    const heading = cells[at] ?? '';
    if (at === from || at === to) return { heading, role: at === from ? 'from' : 'to' };
    // Object.keys forgets the keys' type.
    const role = (Object.keys(ROLES) as (keyof typeof ROLES)[]).find((key) =>
      ROLES[key].test(name),
    );
    if (role || ofLinks) return { heading, role };
    if (FROM.test(name) || (isBare && /^(url|address|endereco)$/.test(name)))
      return { heading, role: 'otherFrom' };
    return { heading, role: TO.test(name) && !name.includes('final') ? 'otherTo' : undefined };
  });
}

/** From, to and status, and then the four flags of Cloudflare's Bulk Redirects if the rows fit them. */
export function unheadedColumns(rows: readonly string[][]): Column[] {
  const flags = rows.flatMap((cells) => cells.slice(3)).filter(Boolean);
  const fit = flags.length > 0 && flags.every((cell) => flagOf(cell) !== undefined);
  // Its old addresses always have a host. Other tools give a fourth cell other meanings.
  const hosted = rows.every(([from]) => !from?.startsWith('/'));
  return UNHEADED.slice(0, fit && hosted ? undefined : 3);
}

const UNHEADED: Column[] = [
  { heading: 'from', role: 'from' },
  { heading: 'to', role: 'to' },
  { heading: 'status', role: 'status' },
  { heading: 'preserve query string', role: 'keepsQuery', ifEmpty: 'false' },
  { heading: 'include subdomains', role: 'condition' },
  { heading: 'subpath matching', role: 'subpaths' },
  { heading: 'preserve path suffix', role: 'keepsRest' },
];

export function looksLikeAddress(cell: string): boolean {
  return /^([~^]?\/|https?:|[\w-]+(\.[\w-]+)+\/|www\.)/i.test(cell);
}
