// Writes the demo's invented logos: `node demo/files/make-logos.ts`. Each is its site's icon, beside
// its name in the outlines of its theme's font, because an SVG in an <img> can load no font.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, type Font } from 'fontkitten';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { SITES } from '#src/sites/sites.ts';
import { LOGO_SITES } from '../content/builders/brand.ts';

const HEIGHT = 480;
const MARK = 400;
const GAP = 100;

const read = (path: string): Buffer => readFileSync(join(PROJECT_ROOT, path));

function fontOf(theme: string): Font {
  const [, family = '', weight] = /fonts\.display\('([^']+)', (\d+)/.exec(theme) ?? [];
  const name = family.toLowerCase().replaceAll(' ', '-');
  const file = `node_modules/@fontsource/${name}/files/${name}-latin-${weight}-normal.woff2`;
  // A woff2 file holds one font.
  return create(read(file)) as Font;
}

/** In spaced capitals, centred on the mark, with a line for each word. */
function lettering(name: string, font: Font): { path: string; right: number } {
  const words = name.toUpperCase().split(' ');
  const capital = words.length > 1 ? 140 : 160;
  const leading = capital + 70;
  const scale = capital / font.glyphForCodePoint(0x48).bbox.maxY;
  let path = '';
  let right = 0;
  for (const [line, word] of words.entries()) {
    const baseline = (HEIGHT + capital - (words.length - 1) * leading) / 2 + line * leading;
    let x = MARK + GAP;
    for (const glyph of font.glyphsForString(word)) {
      path += glyph.path.transform(scale, 0, 0, -scale, x, baseline).toSVG();
      right = Math.max(right, x + glyph.bbox.maxX * scale);
      x += glyph.advanceWidth * scale + capital * 0.14;
    }
  }
  return { path: path.replace(/\d+\.\d+/g, (at) => Number(at).toFixed(0)), right };
}

for (const site of SITES.filter(({ key }) => LOGO_SITES.includes(key))) {
  const theme = read(`themes/${site.theme}.scss`).toString();
  const colour = (token: string): string | undefined =>
    new RegExp(`--color-${token}: (#\\w+)`).exec(theme)?.[1];
  // The icon's first shape is its tile.
  const [, ...shapes] =
    read(`public/favicons/${site.key}.svg`)
      .toString()
      .match(/<path[^>]+>/g) ?? [];
  const { path, right } = lettering(site.name, fontOf(theme));
  const width = Math.ceil(right / 10) * 10;
  for (const [suffix, ink, accent] of [
    ['', colour('heading'), colour('accent')],
    ['-on-dark', colour('on-inverse'), colour('accent-on-inverse')],
  ]) {
    const mark = shapes.map((shape, index) => shape.replace(/#\w+/, (index ? ink : accent) ?? ''));
    const svg =
      `<svg xmlns="http://www.w3.org/2000/svg" width="${width / 10}" height="${HEIGHT / 10}" viewBox="0 0 ${width} ${HEIGHT}">` +
      `<g transform="translate(-32 8) scale(14.5)">${mark.join('')}</g><path fill="${ink}" d="${path}"/></svg>\n`;
    writeFileSync(join(import.meta.dirname, `logos/${site.key}-logo${suffix}.svg`), svg);
  }
}
