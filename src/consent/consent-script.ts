import { KEY, LIFE_MS } from '../stores/consent-storage.ts';

/** Shows the banner before the first paint, since one that came later would move the page. */
export const CONSENT_SCRIPT =
  `{let at;try{at=JSON.parse(localStorage.getItem("${KEY}")).at}catch{}` +
  `document.documentElement.toggleAttribute("data-consent-open",!(Date.now()-at<${LIFE_MS}))}`;
