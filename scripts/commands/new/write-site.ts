import { randomUUID } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { escapeUTF8 } from 'entities';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { writeIcons } from '../icons/icons.ts';
import type { NewSite } from './site-names.ts';

const SITES_FILE = 'src/sites/sites.ts';

/** Gives the paths that it wrote. The row comes last, so a failure leaves no half-made site. */
export async function writeSite(site: NewSite): Promise<string[]> {
  const at = (path: string): string => join(PROJECT_ROOT, path);
  const filepath = at(SITES_FILE);
  const sites = await format(withRow(readFileSync(filepath, 'utf8'), site), {
    ...(await resolveConfig(filepath)),
    filepath,
    plugins: [],
  });
  const model = readFileSync(at(`themes/${site.like}.scss`), 'utf8').replace(/^(\/\/.*\n)*/, '');
  const files = {
    [`themes/${site.key}.scss`]: `// ${site.name}: its fonts and tokens.\n${model}`,
    [`public/favicons/${site.key}.svg`]: iconOf(site.name, model),
  };
  for (const [path, text] of Object.entries(files)) writeFileSync(at(path), text);
  const icons = await writeIcons(site.key);
  writeFileSync(filepath, sites);
  return [SITES_FILE, ...Object.keys(files), ...icons];
}

function withRow(source: string, site: NewSite): string {
  const declarations = ts
    .createSourceFile(SITES_FILE, source, ts.ScriptTarget.Latest, true)
    .statements.filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  const valueOf = (wanted: string): ts.Expression | undefined =>
    declarations.find(({ name }) => name.getText() === wanted)?.initializer;
  const list = valueOf('SITES');
  const last = list && ts.isArrayLiteralExpression(list) ? list.elements.at(-1) : undefined;
  if (!last || !valueOf('defaults'))
    throw new Error(
      `To add a row, ${SITES_FILE} must have \`defaults\` and a plain list \`SITES\`.`,
    );
  return `${source.slice(0, last.end)},\n${rowOf(site)}${source.slice(last.end)}`;
}

function rowOf({ key, name, prefix, root }: NewSite): string {
  const unpublished = `
    // Once its root is published in Umbraco, put that GUID here and delete \`unlisted\`.
    root: '${randomUUID()}',
    unlisted: true,`;
  return `{
    ...defaults,
    key: '${key}',
    name: ${JSON.stringify(name)},
    prefix: '${prefix}',
    theme: '${key}',${root ? `\nroot: '${root}',` : unpublished}
  }`;
}

/** A sun over the sea, in the theme's colours, until the hotel has a mark of its own. */
function iconOf(name: string, theme: string): string {
  const colour = (token: string): string | undefined =>
    new RegExp(`--color-${token}: (#\\w+)`).exec(theme)?.[1];
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32">',
    `<title>${escapeUTF8(name)}</title>`,
    `<rect width="32" height="32" rx="6" fill="${colour('inverse') ?? '#222'}"/>`,
    `<path fill="${colour('accent-on-inverse') ?? '#fff'}" d="M8 18a8 8 0 0 1 16 0zM5 20h22v2H5zm5 4h12v2H10z"/>`,
    '</svg>\n',
  ].join('');
}
