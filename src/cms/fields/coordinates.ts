import * as v from 'valibot';
import { defineProblems } from '#src/notices/problem.ts';
import { defineField, notify, type Field, type FieldOptions } from './field.ts';

export interface Coordinates {
  latitude: number;
  longitude: number;
}

const problems = defineProblems('coordinates', {
  unreadable: {
    severity: 'error',
    pt: '«{typed}» não são coordenadas, por isso não são usadas. No Google Maps, clique no local com o botão direito e copie os dois números, como 32.6445, -16.9215.',
    en: '"{typed}" is not a pair of coordinates, so it is not used. In Google Maps, right-click the place and copy the two numbers, such as 32.6445, -16.9215.',
  },
});

const NUMBER = String.raw`\d{1,3}(?:[.,]\d+)?`;
const ANGLE = `([-+]?${NUMBER})(?: ?°(?: ?(${NUMBER}) ?'(?: ?(${NUMBER}) ?")?)?)?`;
/** Portuguese has O for west and L for east. */
const PAIRS = [
  new RegExp(`^${ANGLE} ?[NS]?[ ,;/]+${ANGLE} ?[EWOL]?$`),
  new RegExp(`^[NS] ?${ANGLE}[ ,;/]+[EWOL] ?${ANGLE}$`),
];
/** A map's address has the pin first. After `@` is only the middle of the view. */
const IN_ADDRESS = [
  /!3d(-?\d+\.\d+)!4d(-?\d+\.\d+)/,
  /(?:^geo:|[?&](?:q|query|ll|coordinate|destination|daddr)=)(-?\d+\.\d+)(?:,|%2C)(?:\+|%20)?(-?\d+\.\d+)/i,
  /[?&]mlat=(-?\d+\.\d+)&mlon=(-?\d+\.\d+)/,
  /@(-?\d+\.\d+),(-?\d+\.\d+)/,
];
const LONGEST = 2000;

/** A place on Earth, as people copy it: two decimals, degrees and minutes, or a map's address. */
export function coordinates(options: FieldOptions = {}): Field<Coordinates | undefined> {
  return defineField({
    description:
      'In Google Maps, right-click the place and copy the two numbers, such as 32.6445, -16.9215.',
    ...options,
    editor: { kind: 'text' },
    schema: v.pipe(v.string(), v.trim()),
    empty: undefined,
    map(typed, reading, path) {
      const found = typed.length <= LONGEST ? coordinatesIn(typed) : undefined;
      if (typed && !found) notify(reading, path, problems.unreadable({ typed }));
      return found;
    },
  });
}

function coordinatesIn(typed: string): Coordinates | undefined {
  const linked = IN_ADDRESS.map((pattern) => pattern.exec(typed)).find(Boolean);
  const text = (linked ? `${linked[1]} ${linked[2]}` : typed)
    .toUpperCase()
    .replace(/[−–] ?/g, '-')
    .replace(/[º˚]/g, '°')
    .replace(/[′’´]/g, "'")
    .replace(/[″”]|''/g, '"')
    .replace(/[\s()]+/g, ' ')
    .trim();
  const match = PAIRS.map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const latitude = degreesOf(match.slice(1, 4), text.includes('S'));
  const longitude = degreesOf(match.slice(4, 7), /[WO]/.test(text));
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? { latitude, longitude }
    : undefined;
}

/** NaN for whole degrees: `32,64` is one Portuguese number, and not a place. */
function degreesOf([degrees = '', ...parts]: (string | undefined)[], negative: boolean): number {
  if (!parts[0] && !/[.,]/.test(degrees)) return NaN;
  const size = [degrees, ...parts].reduce<number>(
    (sum, part = '0', index) => sum + Math.abs(Number(part.replace(',', '.'))) / 60 ** index,
    0,
  );
  return Number((negative || degrees.startsWith('-') ? -size : size).toFixed(6));
}
