// From the bytes that a spreadsheet or an editor saved, to text.
import { RedirectsError, type Remark } from './problems.ts';

/** The upper half of code page 850, Excel's "CSV (MS-DOS)", as far as its last letter. */
const DOS =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
  '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ';

const CODE_PAGES: Record<string, (bytes: Uint8Array) => string> = {
  'Windows-1252': (bytes) => new TextDecoder('windows-1252').decode(bytes),
  'Mac Roman': (bytes) => new TextDecoder('macintosh').decode(bytes),
  'code page 850': (bytes) =>
    Array.from(bytes, (byte) =>
      byte < 128 ? String.fromCharCode(byte) : (DOS[byte - 128] ?? '�'),
    ).join(''),
};

/** With `\n` for every kind of line end. A guess at the encoding is added to `notes`. */
export function decode(bytes: Uint8Array, notes: Remark[]): string {
  const signature = Buffer.from(bytes.subarray(0, 4)).toString('hex');
  if (signature === '504b0304' || signature === 'd0cf11e0') {
    throw new RedirectsError([{ line: 1, text: 'This is a workbook. Save it as CSV.' }]);
  }
  const text = (unicode(bytes) ?? legacy(bytes, notes))
    .replace(/\r*\n|\r/g, '\n')
    // Byte-order marks of joined files, what pasting leaves behind, and DOS's end of file.
    // eslint-disable-next-line no-control-regex -- that last one is a control character
    .replace(/[\ufeff\u200b\u200e\u200f\u2060\u00ad\x1a]/g, '');
  // eslint-disable-next-line no-control-regex -- NUL is what another encoding leaves
  const damage = /[\x00\ufffd]|[ÃÂ][\u0080-\u00bf]/.exec(text);
  if (!damage) return text;
  const problem = `${JSON.stringify(damage[0])} is a damaged character. Correct it, and save the file as UTF-8.`;
  throw new RedirectsError([{ line: lineAt(text, damage.index), text: problem }]);
}

function unicode(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return new TextDecoder('utf-16le').decode(bytes);
  if (first === 0xfe && second === 0xff) return new TextDecoder('utf-16be').decode(bytes);
  const zero = bytes.subarray(0, 16).indexOf(0);
  if (zero >= 0) return new TextDecoder(zero % 2 ? 'utf-16le' : 'utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // Whole accents beside broken ones mean damaged UTF-8, not a code page.
  const valid = Buffer.from(text).length === bytes.length || first === 0xef;
  return valid || /[à-ü]/.test(text) ? text : undefined;
}

/** Nothing marks a code page, so the one that gives the most Portuguese letters is taken. */
function legacy(bytes: Uint8Array, notes: Remark[]): string {
  const readings = Object.entries(CODE_PAGES).map(([name, read]) => {
    const text = read(bytes);
    return { name, text, letters: text.match(/[áàâãçéêíóôõúü]/g)?.length ?? 0 };
  });
  const { name, text } = readings.reduce((best, next) =>
    next.letters > best.letters ? next : best,
  );
  const first = /[!-~]*[^\s!-~]\S*/.exec(text);
  notes.push({
    line: lineAt(text, first?.index ?? 0),
    text: `The file is not Unicode, and was read as ${name}. If "${first?.[0] ?? ''}" is wrong, save it as UTF-8.`,
  });
  return text;
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}
