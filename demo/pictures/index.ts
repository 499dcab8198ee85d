import sharp from 'sharp';
import { CROP_SIZES, type Drawing } from '../content/model.ts';
import { cliffs } from './scenes/cliffs.ts';
import { garden } from './scenes/garden.ts';
import { pool } from './scenes/pool.ts';
import { room } from './scenes/room.ts';
import { sea } from './scenes/sea.ts';
import { table } from './scenes/table.ts';
import { HEIGHT, Stage } from './stage.ts';

const PAINTERS: Record<Drawing['scene'], (stage: Stage) => string> = {
  sea,
  cliffs,
  pool,
  garden,
  room,
  table,
};

/** The same drawing always gives the same markup. */
export function sceneSvg(drawing: Drawing): string {
  const { width, height } = CROP_SIZES[drawing.crop];
  const stage = new Stage(drawing);
  const scene = PAINTERS[drawing.scene](stage);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${-stage.edge} 0 ${stage.edge * 2} ${HEIGHT}">`,
    stage.definitions(),
    `<g transform="scale(${stage.mirrored ? -1 : 1} 1)">${scene}</g></svg>`,
  ].join('');
}

export function drawPicture(drawing: Drawing): Promise<Buffer> {
  return sharp(Buffer.from(sceneSvg(drawing)))
    .jpeg({ quality: 82 })
    .toBuffer();
}
