import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** Every rule, and WCAG 2.2's target size, which axe leaves off by default. */
export async function violationsOf(page: Page, within = 'html') {
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .options({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
    // No page has a frame, so axe needs no second tab to merge its results in.
    .setLegacyMode()
    .analyze();
  return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
}
