import { readFileSync } from 'node:fs';
import type { Copy, Draft } from './draft.ts';
import { pickedFile } from './files.ts';
import { titled, type Titled } from './modules.ts';
import { image } from './pictures.ts';
import { block, text, type Block } from './values.ts';

/** The pictures that `demo/files/make-films.ts` has set in motion. */
export const FILMS = ['calheta-beach/sea2', 'saccharum/cliffs1'] as const;
type Film = (typeof FILMS)[number];

export function film(picture: Film): Draft {
  const name = `${picture.replace('/', '-')}.mp4`;
  return (place) =>
    pickedFile(name, readFileSync(new URL(`../../files/films/${name}`, import.meta.url)))(place);
}

export function video(section: Titled & { film: Film; caption: Copy }): Block {
  return block('videoPlayer', {
    ...titled(section),
    videoFile: film(section.film),
    caption: text(section.caption),
    ...image(section.film),
  });
}
