import { readFileSync } from 'node:fs';
import type { Draft, Drafts } from './draft.ts';
import { pickedFile } from './files.ts';

/** The Reserve has no logo, to show the name in type. */
export const LOGO_SITES = [
  'savoy-signature',
  'savoy-palace',
  'royal-savoy',
  'saccharum',
  'calheta-beach',
  'gardens',
  'hotel-next',
];

/** Invented, by `demo/files/make-logos.ts`. */
export function logos(site: string): Drafts {
  if (!LOGO_SITES.includes(site)) return {};
  return { logo: logo(`${site}-logo.svg`), logoAlt: logo(`${site}-logo-on-dark.svg`) };
}

function logo(fileName: string): Draft {
  return (place) => {
    const svg = readFileSync(new URL(`../../files/logos/${fileName}`, import.meta.url), 'utf8');
    const [, width, height] = /width="(\d+)" height="(\d+)"/.exec(svg) ?? [];
    return pickedFile(fileName, svg, { size: { width: Number(width), height: Number(height) } })(
      place,
    );
  };
}

/** The site's own touch icon, as an editor's upload. */
export function favicon(site: string): Draft {
  const file = new URL(`../../../public/favicons/${site}-touch.png`, import.meta.url);
  const size = { width: 180, height: 180 };
  return (place) => pickedFile(`${site}-icon.png`, readFileSync(file), { size })(place);
}
