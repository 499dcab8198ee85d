/** A list of the ids of dismissed alerts, newest first. Hotels on one host share it. */
const KEY = 'savoy.alerts.v1';
const KEPT = 20;

/**
 * The banner's first child, so a dismissed banner is hidden before any of it is drawn. It runs again
 * for a page that Back restores. Where storage is refused, a dismissal holds for that page.
 */
export const DISMISSAL = `{
const banner = document.currentScript.parentNode, { alert } = banner.dataset;
const read = () => { try { return [...JSON.parse(localStorage['${KEY}'])] } catch { return [] } };
const hide = () => banner.hidden ||= read().includes(alert);
hide();
addEventListener('pageshow', hide);
banner.addEventListener('click', ({ target }) => {
if (!target.closest('button')) return;
banner.hidden = true;
document.querySelector('header :is(summary,a)')?.focus({ preventScroll: true });
try { localStorage['${KEY}'] = JSON.stringify([alert, ...read()].slice(0, ${KEPT})) } catch {}
})
}`;

/** Follows from the words, so that a changed alert is a new one. */
export async function alertId(...words: (string | undefined)[]): Promise<string> {
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(words.join('\n')));
  return new DataView(digest).getBigUint64(0).toString(36);
}
