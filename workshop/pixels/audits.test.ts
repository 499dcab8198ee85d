import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { VIEWPORTS } from '../viewports.ts';
import { axeViolations, invalidHtml, systemFonts } from './audits.ts';
import { Camera, launchBrowser } from './camera.ts';

const font = readFileSync(
  'node_modules/@fontsource/lato/files/lato-latin-400-normal.woff2',
  'base64',
);
const pageOf = (
  body: string,
) => `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8"><title>Example</title><style>
  @font-face { font-family: Bundled; src: url(data:font/woff2;base64,${font}) }
  @font-face { font-family: Stand-in; src: local('Arial'), local('Liberation Sans'), local('DejaVu Sans') }
  * { font-family: Bundled, Stand-in }
  </style></head><body><main><h1>Olá</h1>${body}</main></body></html>`;

let browser, camera;
beforeAll(async () => {
  browser = await launchBrowser();
  camera = await Camera.open(browser, VIEWPORTS[0]);
});
afterAll(() => browser.close());

const visit = (body: string) => camera.visit(`data:text/html,${encodeURIComponent(pageOf(body))}`);

test('a sound page has no faults', async () => {
  expect(await visit('<p>Welcome</p>')).toEqual([]);
  expect(await invalidHtml(pageOf('<p>Welcome</p>'))).toEqual([]);
  expect(await axeViolations(camera.page)).toEqual([]);
  expect(await systemFonts(camera.page)).toEqual([]);
});

test('invalid HTML is named', async () => {
  expect(await invalidHtml(pageOf('<ul id="a"><p id="a">Tea</p></ul>'))).toEqual(
    expect.arrayContaining([
      expect.stringContaining('element-permitted-content'),
      expect.stringContaining('no-dup-id'),
    ]),
  );
});

test('faint text and a nameless button are named', async () => {
  await visit('<p style="color: #ccc">Faint words</p><button style="padding: 1rem"></button>');
  expect(await axeViolations(camera.page)).toEqual([
    expect.stringContaining('button-name'),
    expect.stringContaining('color-contrast'),
  ]);
});

test.each([
  ['a family that is not bundled', '<p style="font-family: monospace">Code</p>'],
  ['a letter that only a stand-in face has', '<p>Tea Ж</p>'],
  ['a control’s own text', '<input style="font-family: serif" value="Typed">'],
  ['generated content', '<style>p::after { content: "Ж" }</style><p>Tea</p>'],
])('a system font is found in %s', async (_, body) => {
  await visit(body);
  expect(await systemFonts(camera.page)).toContainEqual(expect.stringContaining('The system font'));
});

test('a script that fails is named, and scripts see one fixed moment', async () => {
  expect(
    await visit(
      '<script>throw new Error(new Date().toISOString() + " " + (Date.now() - new Date()))</script>',
    ),
  ).toEqual(['A script failed: 2026-06-15T10:00:00.000Z 0']);
});

test('the machine’s font settings change no pixel', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'savoy-fonts-'));
  const jagged = '<match target="font"><edit name="antialias"><bool>false</bool></edit></match>';
  writeFileSync(
    join(folder, 'fonts.conf'),
    `<fontconfig><dir>/usr/share/fonts</dir><cachedir>${folder}</cachedir>${jagged}</fontconfig>`,
  );
  vi.stubEnv('FONTCONFIG_FILE', join(folder, 'fonts.conf'));
  const elsewhere = await launchBrowser();
  onTestFinished(async () => {
    await elsewhere.close();
    rmSync(folder, { recursive: true });
  });
  const other = await Camera.open(elsewhere, VIEWPORTS[0]);
  await visit('<p>Welcome</p>');
  await other.visit(camera.page.url());
  expect((await other.shoot('screen')).equals(await camera.shoot('screen'))).toBe(true);
});
