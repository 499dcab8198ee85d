import type { Page } from '@playwright/test';

/** Chromium reports this by itself, even with JavaScript off, between a page and a file or a redirect. */
const NO_TRANSITION = /^Transition was (aborted|skipped)/;

/** Adds each uncaught exception of the page to `problems`. */
export function collectPageErrors(page: Page, problems: string[]) {
  page.on('pageerror', ({ message }) => NO_TRANSITION.test(message) || problems.push(message));
}
