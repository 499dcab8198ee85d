// Each page's content security policy admits only the third parties that the page uses.
import type { AstroGlobal } from 'astro';
import type { View } from '../load/view.ts';
import { RESOURCE_KINDS, type ThirdParty } from '../page/third-party.ts';
import { TAG_MANAGER } from './tag-manager.ts';

/** A source with a space or a semicolon in it could add a directive of its own. */
const SOURCE = /^[\w'*.:/%+=-]+$/;

export function thirdPartyHeaders(
  policy: string,
  view: Pick<View, 'page'>,
): Record<string, string> {
  return {
    'Content-Security-Policy': withThirdParties(policy, view),
    // Preview Mode talks to the window that it opened, and any other value cuts that off.
    ...(view.page.site.gtmId && { 'Cross-Origin-Opener-Policy': 'unsafe-none' }),
  };
}

/** Takes Astro's policy, once the view has been rendered and its modules have named theirs. */
export function withThirdParties(policy: string, view: Pick<View, 'page'>): string {
  const parties = partiesOf(view);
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

/**
 * For a route written against 0.1.0, which calls it before any module has run. It lets in those
 * known by then, and the renderer adds the modules' own afterwards.
 */
export function allowThirdParties(csp: AstroGlobal['csp'], view: View): void {
  for (const kind of ['script', 'connect', 'img', 'frame'] as const) {
    const origins = partiesOf(view).flatMap((party) => sourcesOf(party, kind));
    if (origins.length === 0) continue;
    if (kind !== 'script') csp?.insertDirective(`${kind}-src 'self' ${origins.join(' ')}`);
    else for (const origin of ["'self'", ...origins]) csp?.insertScriptResource(origin);
  }
}

function partiesOf({ page }: Pick<View, 'page'>): ThirdParty[] {
  return [...(page.site.gtmId ? [TAG_MANAGER] : []), ...page.thirdParties];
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
