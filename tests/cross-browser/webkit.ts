// Safari's engine, as WebKitGTK's small browser on a virtual screen.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Key, WebDriver } from 'selenium-webdriver';
import { Executor, HttpClient } from 'selenium-webdriver/http/index.js';
import { waitForServer } from 'selenium-webdriver/http/util.js';
import { claimPort } from '#scripts/stack/ports.ts';
import type { Driver } from './driver.ts';

const KEYS = { Escape: Key.ESCAPE, ArrowRight: Key.ARROW_RIGHT };

export async function webkit(program: string, proxyPort: number): Promise<Driver> {
  const port = await claimPort(0);
  const server = spawn(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1600x1200x24', program, `--port=${port}`],
    // In a group of its own, so that the screen and the browser end with it.
    { detached: true, stdio: 'ignore' },
  );
  const stop = () => process.kill(-server.pid);
  process.once('exit', stop);
  const url = `http://127.0.0.1:${port}`;
  await waitForServer(url, 60_000);
  const browser = WebDriver.createSession(new Executor(new HttpClient(url)), {
    // Pages name other hosts only by HTTPS. A `noProxy` list makes one start in twenty crash.
    proxy: { proxyType: 'manual', sslProxy: `127.0.0.1:${proxyPort}` },
  });
  const evaluate: Driver['evaluate'] = (work, ...args) => browser.executeScript(work, ...args);
  return {
    version: `WebKitGTK/${(await browser.getCapabilities()).getBrowserVersion()}`,
    evaluate,
    goto: (address) => browser.get(address),
    async resize({ width, height }) {
      const toolbar = await evaluate(() => outerHeight - innerHeight);
      await browser
        .manage()
        .window()
        .setRect({ width, height: height + toolbar });
    },
    clickAt: (x, y) => browser.actions().move({ x, y, duration: 0 }).click().perform(),
    type: (text) => browser.actions().sendKeys(text).perform(),
    press: (key) => browser.actions().sendKeys(KEYS[key]).perform(),
    screenshot: async () => Buffer.from(await browser.takeScreenshot(), 'base64'),
    async close() {
      await browser.quit();
      process.off('exit', stop);
      stop();
      await once(server, 'exit');
    },
  };
}
