import { mix } from '../colour.ts';
import { ellipse, path, place, rect, repeat, stroke, svg } from '../shapes.ts';
import type { Stage } from '../stage.ts';

export const LINEN = '#fffaf1';
export const WALNUT = '#6d452b';
export const BRASS = '#d0a65c';

/** A paint for a rounded thing: bright on the side of the window. */
export function rounded(stage: Stage, colour: string, depth = 0.3): string {
  return stage.sideways(
    [0, stage.indoors(colour, depth * 0.15)],
    [0.25, stage.indoors(colour)],
    [1, stage.indoors(colour, depth)],
  );
}

export function draped(stage: Stage, colour: string, from: number, to: number): string {
  return stage.downward([0, stage.indoors(colour, from)], [1, stage.indoors(colour, to)]);
}

export function folds(
  stage: Stage,
  left: number,
  right: number,
  top: number,
  hem: number,
  count: number,
): string {
  return path(
    repeat(count, (t) => {
      const x = left + (right - left) * t + stage.between(-10, 10);
      const start = top + (hem - top) * stage.between(0, 0.3);
      return svg`M${x * 0.97} ${start}Q${x - 2} ${(start + hem) / 2} ${x - 9} ${hem}h${stage.between(12, 28)}Q${x + 4} ${(start + hem) / 2} ${x * 0.97} ${start}`;
    }),
    stage.palette.ink,
    0.1,
  );
}

function pillow(
  stage: Stage,
  x: number,
  y: number,
  reach: number,
  tall: number,
  colour: string,
  lean = 0,
): string {
  const outline = svg`M${-reach} 0Q${-reach - 9} ${-tall / 2} ${-reach - 2 + lean} ${-tall}Q${lean} ${-tall + 9} ${reach + 2 + lean} ${-tall}Q${reach + 9} ${-tall / 2} ${reach} 0Q0 8 ${-reach} 0`;
  return place(
    x,
    y,
    1,
    place(5, 2, 1.02, path(outline, stage.palette.ink, 0.16)),
    path(outline, draped(stage, colour, 0, 0.2)),
  );
}

/** Seen from its foot. The origin is where the wall meets the floor. */
export function bedFromFoot(stage: Stage, cloth: string, accent: string): string {
  const crown = stage.pick(0, 50, 130);
  const headboard = repeat(12, (t, index) =>
    rect(
      -288 + index * 48,
      -340 - Math.sin(0.2 + t * 2.74) ** 0.7 * crown,
      48,
      300 + crown,
      rounded(stage, cloth),
      crown ? 24 : 8,
    ),
  );
  return [
    stage.glow(40, 160, 640, 70, stage.palette.ink, 0.8),
    headboard,
    rect(-335, 130, 18, 56, stage.indoors(WALNUT, 0.5)),
    rect(317, 130, 18, 56, stage.indoors(WALNUT, 0.5)),
    rect(-352, 60, 704, 100, stage.indoors(cloth, 0.55), 10),
    path(
      'M-268-140H268L366 0Q378 60 376 138Q190 126 0 134T-376 138Q-378 60-366 0z',
      draped(stage, LINEN, 0.05, 0.36),
    ),
    path('M-268-140H268L364-2Q368 16 330 18H-330Q-368 16-364-2z', draped(stage, LINEN, 0.12, 0)),
    folds(stage, -340, 340, 24, 132, 8),
    [-1, 1]
      .map(
        (side) =>
          pillow(stage, side * 130, -132, 116, 122, mix(LINEN, cloth, 0.12)) +
          pillow(stage, side * 138, -118, 106, 90, LINEN),
      )
      .join(''),
    stage.chance(0.5)
      ? pillow(stage, 0, -108, 104, 66, accent)
      : pillow(stage, -66, -108, 48, 84, accent, -4) + pillow(stage, 66, -108, 48, 84, accent, 4),
    path('M-297-102Q0-110 297-102L316-76Q0-84-316-76z', stage.indoors('#ffffff')),
    stroke('M-314-75Q0-83 314-75', stage.palette.ink, 3, 0.1),
    path(
      'M-332-54Q0-62 332-54L362-14Q384 20 386 116L368 100Q370 30 350-4Q0-12-350-4Q-370 30-368 100L-386 116Q-384 20-362-14z',
      rounded(stage, cloth),
    ),
    stroke('M-346-14Q0-22 346-14', stage.indoors(accent), 2.5, 0.8),
  ].join('');
}

/** Seen from its side, with the head to the right. */
export function bedFromSide(stage: Stage, cloth: string, accent: string): string {
  const posts = stage.chance(0.5);
  const wood = stage.indoors(WALNUT, 0.45);
  const veil = stage.sideways(
    [0, stage.indoors(LINEN), 0.75],
    [0.5, stage.indoors(LINEN), 0.4],
    [1, stage.indoors(LINEN), 0.8],
  );
  return [
    stage.glow(20, -16, 560, 56, stage.palette.ink, 0.7),
    ellipse(16, -16, 340, 26, stage.palette.ink, 0.25),
    posts ? stroke('M-280-150V-640H280V-150M-280-640l-58-70M280-640l58-70', wood, 8) : '',
    path('M262-200V-372q0-18 18-14l44 20q14 6 14 24V-30H300z', rounded(stage, cloth, 0.45)),
    posts ? '' : stroke('M-300-50l-8 52M310-50l8 52', wood, 13),
    rect(-328, -90, 660, 56, wood, 8),
    path(
      'M-272-226H270L316-170V-66Q100-52-60-60T-338-54Q-340-130-326-166z',
      draped(stage, LINEN, 0, 0.4),
    ),
    path('M-272-226H270L316-170Q0-152-304-156Q-332-158-324-170z', draped(stage, LINEN, 0.06, 0)),
    folds(stage, -300, 280, -150, -60, 8),
    path('M206-222Q206-300 258-336Q290-290 276-218z', draped(stage, LINEN, 0.08, 0.3)),
    path('M222-176Q216-268 280-312Q322-250 306-172Q260-166 222-176', rounded(stage, LINEN, 0.26)),
    pillow(stage, 192, -184, 42, 92, accent, 24),
    path('M56-228h56l20 64 2 104H72L70-162z', draped(stage, '#ffffff', 0, 0.22)),
    path(
      'M-226-229H-80L-100-162Q-106-90-96-26Q-180-14-268-30Q-276-110-266-164z',
      draped(stage, cloth, 0, 0.4),
    ),
    path('M-226-229H-80L-100-162Q-190-156-266-164z', LINEN, 0.14),
    folds(stage, -246, -120, -160, -26, 3),
    stroke('M-268-44Q-180-28-98-40', stage.indoors(accent), 3),
    posts
      ? [-1, 1]
          .map((side) =>
            place(
              0,
              0,
              side,
              path('M338-710H210Q240-470 330-360Q300-200 306-20h40z', veil),
              stroke('M338 0V-710H0', wood, 11),
            ),
          )
          .join('')
      : '',
  ].join('');
}

export function sofa(stage: Stage, cloth: string, accent: string): string {
  return [
    stage.glow(20, -14, 480, 50, stage.palette.ink, 0.65),
    ellipse(14, -16, 300, 22, stage.palette.ink, 0.25),
    stroke('M-250-40l-10 42M250-40l10 42', stage.indoors(BRASS, 0.2), 8),
    repeat(11, (t, index) =>
      rect(
        -275 + index * 50,
        -214 - Math.sin(t * Math.PI) * 46,
        50,
        170,
        rounded(stage, cloth, 0.35),
        25,
      ),
    ),
    rect(-280, -128, 560, 92, draped(stage, cloth, 0.1, 0.5), 22),
    rect(-256, -134, 512, 48, draped(stage, mix(cloth, LINEN, 0.16), 0, 0.2), 22),
    pillow(stage, -190, -128, 48, 92, LINEN, -12),
    pillow(stage, 196, -128, 48, 92, LINEN, 12),
    pillow(stage, 132, -124, 42, 74, accent, 8),
    rect(-312, -186, 62, 150, rounded(stage, cloth, 0.35), 30),
    rect(250, -186, 62, 150, rounded(stage, cloth, 0.45), 30),
  ].join('');
}

export function bath(stage: Stage, cloth: string): string {
  return [
    stage.glow(30, -8, 400, 40, stage.palette.ink, 0.85),
    stroke('M40-150V-268a30 30 0 0 0-60 0v10M24-222h32', stage.indoors(BRASS, 0.15), 8),
    path(
      'M-300-214Q0-150 300-196C280-70 240 0 140 0H-130C-240 0-276-80-300-214',
      rounded(stage, LINEN, 0.42),
    ),
    path(
      'M-300-214Q0-150 300-196C280-70 240 0 140 0H-130C-240 0-276-80-300-214',
      stage.downward([0.4, stage.palette.ink, 0], [1, stage.palette.ink, 0.3]),
    ),
    path('M-300-214Q0-216 300-196Q0-150-300-214', stage.indoors(LINEN, 0.22)),
    stroke('M-300-214Q0-150 300-196', stage.indoors('#ffffff'), 8),
    path('M84-184l96-6q6 60 0 118l-92 4q4-60-4-116', draped(stage, cloth, 0, 0.3)),
    stroke('M90-84l90-4', stage.indoors(LINEN), 3, 0.8),
  ].join('');
}

export function sideTable(
  stage: Stage,
  x: number,
  y: number,
  scale: number,
  ...upon: string[]
): string {
  return place(
    x,
    y,
    scale,
    stage.glow(24, 2, 120, 16, stage.palette.ink, 0.6),
    stroke('M-48-90l-10 90M48-90l10 90', stage.indoors(BRASS, 0.3), 5),
    rect(-66, -140, 132, 58, rounded(stage, WALNUT), 8),
    stroke(
      repeat(14, (t) => svg`M${t * 112 - 56} -134v47`),
      stage.palette.ink,
      1.5,
      0.25,
    ),
    rect(-70, -146, 140, 8, stage.indoors(LINEN, 0.1), 3),
    ellipse(0, -111, 4, 4, stage.indoors(BRASS)),
    place(0, -146, 1, ...upon),
  );
}

/** A cane dining chair, seen from its side and facing left. */
export function chair(stage: Stage, x: number, y: number, scale: number): string {
  const wood = stage.indoors(WALNUT, 0.35);
  const back = 'M22-170Q20-300 62-316Q104-322 96-260Q90-200 66-160z';
  return place(
    x,
    y,
    scale,
    stage.glow(10, 0, 130, 16, stage.palette.ink, 0.6),
    stroke('M-62-140l-8 140M62-150q0 90 22 150M-30-140l-2 122M30-180q0 100 12 162', wood, 7),
    path(back, stage.indoors('#d9b27a', 0.15), 0.8),
    stage.within(
      back,
      stroke(
        repeat(22, (t) => svg`M0 ${t * 280 - 420}l120 110M0 ${t * 280 - 320}l120-110`),
        wood,
        1.2,
        0.5,
      ),
    ),
    stroke(back, wood, 7),
    rect(-72, -146, 144, 12, wood, 5),
    rect(-74, -166, 136, 24, draped(stage, stage.palette.cloth, 0, 0.3), 12),
  );
}
