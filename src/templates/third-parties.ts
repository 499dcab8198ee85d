// Each page's content security policy admits only the third parties that the page uses.
import type { View } from '../load/view.ts';
import { RESOURCE_KINDS, type ThirdParty } from '../page/third-party.ts';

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

/** From Google's guides for Tag Manager, Analytics and Ads. Add the origins of your other tags here. */
const GTM: ThirdParty = {
  name: 'Google Tag Manager',
  consent: 'analytics',
  origins: {
    script: [
      TAG_MANAGER,
      'https://www.googleadservices.com',
      'https://googleads.g.doubleclick.net',
    ],
    connect: BEACONS,
    img: BEACONS,
    frame: [TAG_MANAGER],
  },
};

/** A source with a space or a semicolon in it could add a directive of its own. */
const SOURCE = /^[\w'*.:/%+=-]+$/;

/** Takes Astro's policy, once the view has been rendered and its modules have named theirs. */
export function allowThirdParties(policy: string, { page }: Pick<View, 'page'>): string {
  const parties = [...(page.site.gtmId ? [GTM] : []), ...page.thirdParties];
  if (parties.length === 0) return policy;
  const directives = new Map(
    policy.split(';').flatMap((directive) => {
      const [name, ...sources] = directive.trim().split(/\s+/);
      return name ? [[name, sources] as const] : [];
    }),
  );
  for (const kind of RESOURCE_KINDS) {
    const origins = parties.flatMap((party) => sourcesOf(party, kind));
    if (origins.length === 0) continue;
    // Where a policy has the directive for elements, browsers ignore the general one for them.
    const name = directives.has(`${kind}-src-elem`) ? `${kind}-src-elem` : `${kind}-src`;
    directives.set(name, [...new Set([...(directives.get(name) ?? ["'self'"]), ...origins])]);
  }
  return [...directives].map(([name, sources]) => [name, ...sources].join(' ')).join('; ');
}

function sourcesOf(
  { name, origins }: ThirdParty,
  kind: keyof ThirdParty['origins'],
): readonly string[] {
  const bad = origins[kind]?.find((source) => !SOURCE.test(source));
  if (bad !== undefined)
    throw new Error(`${name} has "${bad}" among its origins, which is not one.`);
  return origins[kind] ?? [];
}
