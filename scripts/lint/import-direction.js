// An ESLint rule. It resolves each import first, so an alias and a relative path count alike.
import { dirname, join, relative, sep } from 'node:path';

const ROOT = join(import.meta.dirname, '../..');

/** From the top down. A file may import from its own layer, and from those below it. */
const LAYERS = [
  ['tooling', /^(scripts|demo|tests|workshop|umbraco)\/|^[^/]+$/],
  ['the Worker’s entry', /^workers\/[^/]+$/],
  ['workers/gateway', /^workers\/gateway\//],
  ['workers/ops', /^workers\/ops\//],
  ['workers/forms', /^workers\/forms\//],
  ['workers/search', /^workers\/search\//],
  ['workers/render', /^workers\/render\//],
  ['workers/freshness', /^workers\/freshness\//],
  ['workers/cache', /^workers\/cache\//],
  ['workers/runtime', /^workers\/runtime\//],
  [
    'what composes a page',
    // The parts of structured data are for modules too.
    /^src\/(pages|load|content-model|templates|layouts|seo(?!\/things)|redirects)\/|^src\/env\.d\.ts$/,
  ],
  ['modules', /^modules\//],
  ['the foundations', /^(src|themes)\//],
];

const layerOf = (path) => LAYERS.findIndex(([, pattern]) => pattern.test(path));

/** Why `file` may not import `specifier`, if it may not. `file` is from the project's root. */
export function refusalOf(file, specifier) {
  if (specifier.startsWith('cloudflare:'))
    return file.startsWith('workers/') ? undefined : 'Only workers/ knows Cloudflare.';
  // A name without a folder is mapped for each runtime in package.json.
  if (!/^(\.|#.*\/)/.test(specifier)) return undefined;
  const target = specifier.startsWith('#') ? specifier.slice(1) : join(dirname(file), specifier);
  const path = target.replaceAll(sep, '/');
  if (file.startsWith('demo/') && path.startsWith('workers/'))
    return 'The demo CMS stands in for Umbraco, so it may not import workers/.';
  const [from, to] = [layerOf(file), layerOf(path)];
  if (from < 0) return 'This folder has no layer. Add it in scripts/lint/import-direction.js.';
  if (to < 0 || to >= from) return undefined;
  return `Imports point one way: ${LAYERS[from][0]} may not import ${LAYERS[to][0]}.`;
}

export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const file = relative(ROOT, context.filename).replaceAll(sep, '/');
    const check = ({ source }) => {
      const message = typeof source?.value === 'string' && refusalOf(file, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
