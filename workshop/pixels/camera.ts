import { fileURLToPath } from 'node:url';
import { chromium, type Browser, type Page } from '@playwright/test';
import { ensureBrowser } from '#scripts/browser.ts';
import type { Viewport } from '../viewports.ts';
import { supplyAxe } from './audits.ts';
import { freeze, islandsStarted, settle, subjectBox } from './in-page.ts';

const FONT_SETTINGS = fileURLToPath(new URL('fonts.conf', import.meta.url));
const MOMENT = Date.parse('2026-06-15T10:00:00Z');

// Each takes one thing about the machine out of the picture.
const FLAGS = [
  '--font-render-hinting=none',
  '--enable-font-subpixel-positioning',
  '--disable-lcd-text',
  '--force-color-profile=srgb',
  '--disable-gpu',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--lang=en-US',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

// The first four are Chromium's own interface, which would be redrawn for every story. The flag
// replaces Playwright's, so the rest repeat what it switches off.
const UNWANTED = [
  'InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  'AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay',
  'GlobalMediaControls,MediaRouter,OptimizationHints,PaintHolding,RenderDocument,Translate',
];

export function launchBrowser(): Promise<Browser> {
  const env = { ...process.env, LANGUAGE: 'en_US', FONTCONFIG_FILE: FONT_SETTINGS };
  const args = [...FLAGS, `--disable-features=${UNWANTED.join()}`];
  return chromium.launch({ executablePath: ensureBrowser(), args, env });
}

/** As it is recorded with a baseline, such as `Chromium 156.0.8078.149 on linux`. */
export function browserName(browser: Browser): string {
  return `Chromium ${browser.version()} on ${process.platform}`;
}

/** `subject` is the module's own box, `screen` the viewport, and `page` all of the page. */
export type Crop = 'subject' | 'screen' | 'page';

/** One tab at one size, used for story after story. */
export class Camera {
  readonly page: Page;
  #faults: string[] = [];

  private constructor(page: Page) {
    this.page = page;
    page.on('pageerror', ({ message }) => this.#faults.push(`A script failed: ${message}`));
    page.on('response', (response) => {
      if (response.status() >= 400)
        this.#faults.push(`${new URL(response.url()).pathname} was not found.`);
    });
  }

  static async open(browser: Browser, { width, height }: Viewport): Promise<Camera> {
    const context = await browser.newContext({
      viewport: { width, height },
      locale: 'en-GB',
      timezoneId: 'Atlantic/Madeira',
      reducedMotion: 'reduce',
    });
    context.setDefaultTimeout(60_000);
    await context.addInitScript(freeze, MOMENT);
    await supplyAxe(context);
    return new Camera(await context.newPage());
  }

  /** Resolves once the story is at rest, with what went wrong while it loaded. */
  async visit(url: string): Promise<string[]> {
    this.#faults = [];
    await this.page.goto(url);
    await this.page.waitForFunction(islandsStarted).catch(() => {
      this.#faults.push('An island did not start.');
    });
    await this.page.evaluate(settle);
    return this.#faults;
  }

  /** Nothing where the subject takes no room at this size. */
  async shoot(crop: Crop): Promise<Buffer | undefined> {
    const clip = crop === 'subject' ? await this.page.evaluate(subjectBox) : undefined;
    if (crop === 'subject' && !clip) return undefined;
    return this.page.screenshot({ clip, fullPage: crop !== 'screen', animations: 'disabled' });
  }

  /** Shoots until two in a row agree, so that no passing moment is judged or becomes a baseline. */
  async steady(crop: Crop, first: Buffer): Promise<Buffer> {
    let last = first;
    for (let attempt = 0; attempt < 5; attempt += 1) {
      await this.page.evaluate(settle);
      const next = await this.shoot(crop);
      if (next?.equals(last)) return next;
      last = next ?? last;
    }
    throw new Error('The story keeps moving. Stop its motion under prefers-reduced-motion.');
  }
}
