import { say, type Copy, type Draft } from './draft.ts';
import { pickedFile } from './files.ts';

const LINES: readonly Copy[] = [
  ['Carta de exemplo', 'A sample menu'],
  ['Lapas grelhadas, com manteiga de alho', 'Grilled limpets, with garlic butter'],
  ['Peixe-espada preto, com banana', 'Black scabbardfish, with banana'],
  ['Pudim de maracujá', 'Passion fruit pudding'],
  ['Esta carta é fictícia.', 'This menu is invented.'],
];

export const menuPdf: Draft = (place) => {
  const lines = LINES.map((line) => say(line, place));
  return pickedFile(`menu-${place.language}.pdf`, pdfOf(lines), { name: lines[0] })(place);
};

/** One A5 page, with the first line as its title. The lines are Latin-1, without brackets. */
function pdfOf(lines: string[]): Uint8Array {
  const shown = lines.map((line, index) => `/F ${index ? 13 : 26} Tf (${line}) Tj 0 -48 Td`);
  const stream = `BT 60 500 Td ${shown.join(' ')} ET`;
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    '<</Type/Pages/Kids[3 0 R]/Count 1>>',
    '<</Type/Page/Parent 2 0 R/MediaBox[0 0 420 595]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>>>',
    `<</Length ${stream.length}>>\nstream\n${stream}\nendstream`,
    '<</Type/Font/Subtype/Type1/BaseFont/Times-Roman/Encoding/WinAnsiEncoding>>',
  ];
  let pdf = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  for (const [index, object] of objects.entries()) {
    table += `${String(pdf.length).padStart(10, '0')} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${pdf.length}\n%%EOF\n`;
  return Buffer.from(pdf + table + trailer, 'latin1');
}
