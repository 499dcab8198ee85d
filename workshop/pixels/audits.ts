// What every story must pass, beside its pixels. Each gives one sentence for each fault.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { AxeBuilder } from '@axe-core/playwright';
import type { BrowserContext, Page } from '@playwright/test';
import { HtmlValidate } from 'html-validate';

const validator = new HtmlValidate({
  root: true,
  extends: ['html-validate:standard'],
});

export async function invalidHtml(html: string): Promise<string[]> {
  // Astro puts this one rule before a page's first island, in the body, and has no setting for it.
  const own = html.replace(/<style>astro-island,[^<]*<\/style>/, '');
  const { results } = await validator.validateString(own);
  return results
    .flatMap(({ messages }) => messages)
    .map(({ ruleId, message, selector }) => `HTML (${ruleId}): ${message}, at ${selector}`);
}

/** Handed to a tab once. Left alone, the builder sends axe's megabyte twice for every story. */
export async function supplyAxe(context: BrowserContext): Promise<void> {
  const file = createRequire(import.meta.resolve('@axe-core/playwright')).resolve(
    'axe-core/axe.min.js',
  );
  await context.addInitScript(`window.loadAxe = () => {\n${readFileSync(file, 'utf8')}\n};`);
}

export async function axeViolations(page: Page): Promise<string[]> {
  // Legacy mode spares a second tab for each run, which only frames from other origins need.
  const { violations } = await new AxeBuilder({ page, axeSource: 'void (window.axe ?? loadAxe())' })
    .setLegacyMode()
    .options({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })
    .analyze();
  return violations.map(
    ({ id, help, nodes }) =>
      `axe (${id}): ${help}, at ${nodes.map(({ target }) => target).join(', ')}`,
  );
}

interface DomNode {
  nodeId: number;
  nodeValue: string;
  nodeType: number;
  children?: DomNode[];
  shadowRoots?: DomNode[];
  pseudoElements?: DomNode[];
}

const TEXT_NODE = 3;

/** Text in a font of this machine's would look different on the next one. */
export async function systemFonts(page: Page): Promise<string[]> {
  // The themes' stand-in faces are local fonts under another name, and would pass for bundled ones.
  await page.evaluate(() => {
    for (const { cssRules } of document.styleSheets)
      for (const rule of cssRules)
        if (rule instanceof CSSFontFaceRule && rule.cssText.includes('local('))
          rule.style.setProperty('font-family', 'unused');
    return document.fonts.ready.then(() => document.body.offsetHeight);
  });
  const session = await page.context().newCDPSession(page);
  const { root } = await session.send('DOM.getDocument', { depth: -1, pierce: true });
  await session.send('DOM.enable');
  await session.send('CSS.enable');
  const faults = await Promise.all(
    textsOf(root).map(async ({ nodeId, text }) => {
      const { fonts } = await session.send('CSS.getPlatformFontsForNode', { nodeId });
      return fonts
        .filter(({ isCustomFont }) => !isCustomFont)
        .map(
          ({ familyName }) => `The system font ${familyName} draws some of "${text.slice(0, 60)}".`,
        );
    }),
  );
  await session.detach();
  return [...new Set(faults.flat())];
}

function textsOf(node: DomNode): { nodeId: number; text: string }[] {
  const { nodeId, children = [], shadowRoots = [], pseudoElements = [] } = node;
  const text = children
    .flatMap(({ nodeType, nodeValue }) => (nodeType === TEXT_NODE ? nodeValue.trim() : []))
    .join(' ');
  return [
    ...(text ? [{ nodeId, text }] : []),
    ...pseudoElements.map((pseudo) => ({ nodeId: pseudo.nodeId, text: 'generated content' })),
    ...[...children, ...shadowRoots].flatMap(textsOf),
  ];
}
