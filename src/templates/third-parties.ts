// Origins from Google's CSP guides for Tag Manager, Analytics, Ads and reCAPTCHA.
import type { AstroGlobal } from 'astro';
import { FORM_TYPES } from '../content-model/form-types.ts';
import type { View } from '../load/view.ts';

type Origins = Record<'script' | 'connect' | 'img' | 'frame', string[]>;

const TAG_MANAGER = 'https://*.googletagmanager.com';
const BEACONS = [
  TAG_MANAGER,
  'https://*.google-analytics.com',
  'https://*.google.com',
  'https://*.google.pt',
  'https://*.g.doubleclick.net',
  'https://pagead2.googlesyndication.com',
  'https://www.googleadservices.com',
];
const GTM: Origins = {
  script: [TAG_MANAGER, 'https://www.googleadservices.com', 'https://googleads.g.doubleclick.net'],
  connect: BEACONS,
  img: BEACONS,
  frame: [TAG_MANAGER],
};
const RECAPTCHA: Origins = {
  script: ['https://www.google.com/recaptcha/', 'https://www.gstatic.com/recaptcha/'],
  connect: ['https://www.google.com/recaptcha/'],
  img: [],
  frame: ['https://www.google.com/recaptcha/', 'https://recaptcha.google.com/recaptcha/'],
};

/** For the route's own frontmatter: Astro writes the header before any component has run. */
export function allowThirdParties(csp: AstroGlobal['csp'], { page, body }: View): void {
  const modules = 'fields' in body ? body.fields.modules : [];
  const needed = page.site.gtmId ? [GTM] : [];
  if (page.recaptchaSiteKey && modules.some(({ contentType }) => FORM_TYPES.has(contentType)))
    needed.push(RECAPTCHA);
  if (!csp || needed.length === 0) return;
  const all = (kind: keyof Origins): string[] => ["'self'", ...needed.flatMap((one) => one[kind])];
  for (const origin of all('script')) csp.insertScriptResource(origin);
  for (const kind of ['connect', 'img', 'frame'] as const)
    csp.insertDirective(`${kind}-src ${all(kind).join(' ')}`);
}
