import { claimId, idsOf, slugOf } from '#src/cms/anchors.ts';

/** From the words of the title, so that a link outlives a change of order. Unique on its page. */
export function anchorFor(title: string, page: { h1?: object }): string {
  return claimId(`faq-${slugOf(title)}`.replace(/-$/, ''), idsOf({ h1: page.h1 ?? page }));
}
