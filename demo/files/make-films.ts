// Writes the demo's films, with ffmpeg on the PATH: `node demo/files/make-films.ts`. Each drifts
// into one of the demo's pictures and back, so it loops, and its first frame is its poster.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { FILMS } from '../content/builders/films.ts';
import { demoContent } from '../content/index.ts';
import { drawPicture } from '../pictures/index.ts';

const FRAMES = 192;
const drift = `(1-cos(2*PI*in/${FRAMES}))`;
const [left, right] = [`W*0.03*${drift}`, `W-W*0.01*${drift}`];
const [top, bottom] = [`H*0.02*${drift}`, `H-H*0.02*${drift}`];
const filters = [
  'scale=1280:720:out_range=tv:out_color_matrix=bt709,format=yuv420p',
  `loop=${FRAMES - 1}:1`,
  `perspective=${[left, top, right, top, left, bottom, right, bottom].join(':')}:cubic:eval=frame`,
];

for (const film of FILMS) {
  const name = film.replace('/', '-').replace(/\d+$/, '-$&');
  const picture = demoContent().media.find(({ fileName }) => fileName === `${name}-desktop.jpg`);
  if (!picture) throw new Error(`No page shows ${film}.`);
  const options =
    `-y -v error -f image2pipe -framerate 24 -i - -vf ${filters.join(',')} -c:v libx264 -preset slow -crf 32 ` +
    '-colorspace bt709 -color_primaries bt709 -color_trc iec61966-2-1 -movflags +faststart';
  const file = join(import.meta.dirname, `films/${film.replace('/', '-')}.mp4`);
  execFileSync('ffmpeg', [...options.split(' '), file], {
    input: await drawPicture(picture.drawing),
  });
}
