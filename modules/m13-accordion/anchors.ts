const LONGEST = 60;
const takenOn = new WeakMap<object, Set<string>>();

/** From the words of the title, so that a link outlives a change of order. Unique on its page. */
export function anchorFor(title: string, page: object): string {
  const words = title.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const base = ['faq', ...(words.slice(0, LONGEST).match(/[a-z0-9]+/g) ?? [])].join('-');
  const taken = takenOn.get(page) ?? new Set();
  let anchor = base;
  for (let copy = 2; taken.has(anchor); copy++) anchor = `${base}-${copy}`;
  takenOn.set(page, taken.add(anchor));
  return anchor;
}
