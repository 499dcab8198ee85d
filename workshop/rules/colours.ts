import { compileString, sassNull } from 'sass';

/** Red, green, blue and alpha, each from 0 to 1. */
export type Colour = readonly [number, number, number, number];

/** Sass reads it, so any notation that it knows will do. Nothing for what is not a colour. */
export function parseColour(text: string): Colour | undefined {
  let colour: Colour | undefined;
  try {
    compileString(`$_: take(${text});`, {
      functions: {
        'take($colour)': ([value]) => {
          const rgb = value?.assertColor().toSpace('srgb').toGamut({ method: 'clip' });
          colour = rgb && [
            rgb.channel('red'),
            rgb.channel('green'),
            rgb.channel('blue'),
            rgb.alpha,
          ];
          return sassNull;
        },
      },
    });
  } catch {
    return undefined;
  }
  return colour;
}

/** WCAG 2's ratio. A ground that lets light through is taken over white, a picture's worst case. */
export function contrast(ink: Colour, ground: Colour): number {
  const solid = over(ground, [1, 1, 1, 1]);
  const [one, other] = [luminance(over(ink, solid)), luminance(solid)];
  return (Math.max(one, other) + 0.05) / (Math.min(one, other) + 0.05);
}

function over(top: Colour, bottom: Colour): Colour {
  const mix = (channel: 0 | 1 | 2): number =>
    top[channel] * top[3] + bottom[channel] * (1 - top[3]);
  return [mix(0), mix(1), mix(2), 1];
}

function luminance([red, green, blue]: Colour): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}
