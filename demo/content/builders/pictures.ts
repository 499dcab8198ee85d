import { SITES } from '#src/sites/sites.ts';
import { demoId } from '../ids.ts';
import { SCENES, type Drawing } from '../model.ts';
import { fullKey, say } from './draft.ts';
import type { Copy, Drafts, Place } from './draft.ts';

type Scene = Drawing['scene'];
type OwnPicture = `${Scene}${number}`;

/** A drawing from this site's pool (`sea1`) or from another's (`saccharum/pool2`). */
export type Picture = OwnPicture | `${string}/${OwnPicture}`;

const ALT_TEXTS: Record<Scene, Copy> = {
  sea: ['O Atlântico até à linha do horizonte', 'The Atlantic, stretching to the horizon'],
  cliffs: ['Falésias da Madeira a descer para o mar', 'Madeiran cliffs falling to the sea'],
  pool: ['Piscina ao ar livre, virada ao mar', 'An outdoor pool facing the sea'],
  garden: ['Jardim de folhagem subtropical', 'A garden of subtropical foliage'],
  room: [
    'Interior de um quarto, com janela sobre o mar',
    'Inside a guest room, with a window on the sea',
  ],
  table: ['Mesa posta para uma refeição com vista', 'A table laid for a meal with a view'],
};

const CAPTIONS: Record<Scene, Copy> = {
  sea: ['O mar, a qualquer hora', 'The sea, at any hour'],
  cliffs: ['A costa sul', 'The south coast'],
  pool: ['À beira da piscina', 'Beside the pool'],
  garden: ['Um passeio pelo jardim', 'A walk in the garden'],
  room: ['Um quarto com vista', 'At home with the view'],
  table: ['A mesa está posta', 'The table is laid'],
};

const FOCAL_POINTS: Partial<Record<Scene, { left: number; top: number }>> = {
  cliffs: { left: 0.5, top: 0.45 },
  pool: { left: 0.5, top: 0.6 },
  table: { left: 0.5, top: 0.65 },
};

function parse(picture: Picture, place: Place): { site: string; scene: Scene; number: number } {
  const [, site, name, number] = /^(.+)\/([a-z]+)(\d+)$/.exec(fullKey(picture, place)) ?? [];
  const scene = SCENES.find((candidate) => candidate === name);
  if (!site || !scene) throw new Error(`${place.path}: "${picture}" names no scene.`);
  return { site, scene, number: Number(number) };
}

/** Adds the picture to the media library, if it is new there. */
export function mediaId(picture: Picture, crop: Drawing['crop'], place: Place): string {
  const { site, scene, number } = parse(picture, place);
  const id = demoId(`media/${site}/${scene}${number}/${crop}`);
  const position = SITES.findIndex(({ key }) => key === site);
  const focalPoint = FOCAL_POINTS[scene];
  place.media.set(id, {
    id,
    name: `${SITES[position]?.name ?? site} ${scene} ${number} (${crop})`,
    fileName: `${site}-${scene}-${number}-${crop}.jpg`,
    drawing: { scene, site, seed: position * 10 + number, crop },
    focalPoint: focalPoint ? { ...focalPoint } : null,
  });
  return id;
}

export function altText(picture: Picture, place: Place): string {
  return say(ALT_TEXTS[parse(picture, place).scene], place);
}

export function caption(picture: Picture, place: Place): string {
  return say(CAPTIONS[parse(picture, place).scene], place);
}

export function image(picture: Picture): Drafts {
  return {
    imageDesktop: (place) => [{ id: mediaId(picture, 'desktop', place) }],
    imageMobile: (place) => [{ id: mediaId(picture, 'mobile', place) }],
    altText: (place) => altText(picture, place),
  };
}
