// The ids of a page. An editor's id stays as typed unless it is taken, so that links to it arrive.

/** Those that our own markup uses on any page, and globals that an element's id would shadow. */
const RESERVED =
  /^(main|(menu|booking)-dialog|(lightbox|sent)-[\da-f-]{36}|slide-[\da-f]{8}-\d|_r\w*_\w*|__\w+|dataLayer|gtag|grecaptcha|google_tag_\w+|Astro)$/;
const LONGEST = 60;

const idsByPage = new WeakMap<object, Set<string>>();

/** Those given out so far. A page and all its readings share one `h1`, which so stands for the page. */
export function idsOf({ h1 }: { h1: object }): Set<string> {
  const ids = idsByPage.get(h1) ?? new Set();
  idsByPage.set(h1, ids);
  return ids;
}

/** `wanted`, or where the page already has it, `wanted-2` and so on. */
export function claimId(wanted: string, ids: Set<string>): string {
  let id = wanted;
  // Counting on from the size of the set keeps thousands of copies of one id quick.
  for (
    let copy = 2;
    ids.has(id) || RESERVED.test(id);
    copy = Math.max(copy + 1, copy > 20 ? ids.size : 0)
  )
    id = `${wanted}-${copy}`;
  ids.add(id);
  return id;
}

/** An id may hold no space. A browser also looks for the fragment as the address spells it. */
export function idFor(name: string): string {
  return /\s/.test(name)
    ? new URL(`#${name.replace(/\s/g, ' ')}`, 'https://a.invalid').hash.slice(1)
    : name;
}

/** "Spa & Bem-estar" gives `spa-bem-estar`. */
export function slugOf(title: string): string {
  const words = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return (words.slice(0, LONGEST).match(/[a-z0-9]+/g) ?? []).join('-');
}
