import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { PROJECT_ROOT } from '#scripts/project.ts';
import { SHARED_ROOT, SITES } from '#src/sites/sites.ts';

export interface SiteOptions {
  name?: string;
  prefix?: string;
  root?: string;
  like?: string;
}

export interface NewSite {
  key: string;
  name: string;
  prefix: string;
  root: string | undefined;
  /** The theme that its own begins as. */
  like: string;
}

const WORDS = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;
const LONGEST = 40;
/** Each stands beside the sites' keys somewhere: in cache tags, the workshop or the demo's ids. */
const RESERVED_KEYS = ['all', 'media', 'shared'];
const OWN_ROUTES = ['api', 'favicons', 'gate', 'media', 'ops'];

/** Throws unless every name is well formed and free. */
export function newSiteOf(key: string, options: SiteOptions): NewSite {
  if (!WORDS.test(key) || key.length > LONGEST)
    throw new Error(
      `"${key}" is not a site's key. Write lower-case words with hyphens, in at most ${LONGEST} characters: porto-santo.`,
    );
  if (RESERVED_KEYS.includes(key)) throw new Error(`The key ${key} is reserved. Choose another.`);
  const words = key.split('-');
  const site = {
    key,
    name:
      options.name?.trim() ??
      words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join(' '),
    prefix:
      options.prefix?.replace(/^\/?/, '/') ?? `/${words.join('').replace(/(hotel)?$/, 'hotel')}`,
    root: options.root?.toLowerCase(),
    like: options.like ?? SITES[0]?.theme ?? '',
  };
  refuseTaken(site);
  refuseMalformed(site);
  return site;
}

function refuseTaken(site: NewSite): void {
  for (const property of ['key', 'name', 'prefix', 'root'] as const) {
    const value = site[property];
    const holder = SITES.find((other) => other[property].toLowerCase() === value?.toLowerCase());
    if (!holder) continue;
    const remedy = property === 'key' ? 'Choose another.' : `Give another with --${property}.`;
    throw new Error(`The ${property} ${value} is taken by ${holder.name}. ${remedy}`);
  }
  if (site.root === SHARED_ROOT.toLowerCase()) throw new Error(`${site.root} is the shared root.`);
  const files = [`themes/${site.key}.scss`, `public/favicons/${site.key}.svg`];
  const file = files.find((path) => existsSync(join(PROJECT_ROOT, path)));
  if (file) throw new Error(`${file} exists already. Move it away, or choose another key.`);
}

function refuseMalformed({ name, prefix, root, like }: NewSite): void {
  if (!/[\p{L}\d]/u.test(name) || /\p{Cc}/u.test(name))
    throw new Error('--name must be one line of words.');
  const segment = prefix.slice(1);
  if (!WORDS.test(segment))
    throw new Error(`"${prefix}" is not a prefix. Write one lower-case segment: /portosantohotel.`);
  const languages = SITES.flatMap(({ locales }) => locales.map(({ code }) => code));
  if ([...OWN_ROUTES, ...languages].includes(segment))
    throw new Error(`The prefix ${prefix} is a language, or one of the Worker's own routes.`);
  if (root !== undefined && !v.is(v.pipe(v.string(), v.uuid()), root))
    throw new Error(`"${root}" is not a GUID. Umbraco shows the root's under Info, as its Id.`);
  const themes = [...new Set(SITES.map(({ theme }) => theme))];
  if (!themes.includes(like))
    throw new Error(`There is no theme "${like}". Use one of ${themes.join(', ')}.`);
}
