import { describe, expect, test } from 'vitest';
import { locationOf, PRODUCTION } from '#src/redirects/targets.ts';
import { parseRedirects, sourceOf } from './read-redirects.ts';

const GROUP = 'https://www.savoysignature.com';
const parse = (file) => parseRedirects(typeof file === 'string' ? Buffer.from(file) : file);
const read = (file) =>
  parse(file).rules.map((rule) =>
    `${rule.status} ${sourceOf(rule)} ${locationOf(rule.to, PRODUCTION)}`.replaceAll(GROUP, ''),
  );
const rows = (...lines) => `from,to,status\n${lines.join('\n')}\n`;

describe('a file as people save it', () => {
  const clean = rows('/promoções.html,/pt/ofertas,302', '/p.php?id=3&x=é,/en/spa,301');
  const expected = [
    '301 /p.php?id=3&x=%C3%A9 /en/spa',
    '302 /promo%C3%A7%C3%B5es.html /pt/ofertas',
  ];
  const [header, ...body] = clean.trim().split('\n');
  const headed = (text) => [text, ...body].join('\n');
  const inCodePage = (bytes) =>
    Buffer.from([...clean].map((letter) => bytes[letter] ?? letter.charCodeAt(0)));

  test.each(
    Object.entries({
      clean,
      'with a byte-order mark': `\ufeff${clean}`,
      'in UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
      'in big-endian UTF-16 with no mark': Buffer.from(clean, 'utf16le').swap16(),
      'in Windows-1252': Buffer.from(clean, 'latin1'),
      'in Mac Roman': inCodePage({ ç: 0x8d, õ: 0x9b, é: 0x8e }),
      'in code page 850': inCodePage({ ç: 0x87, õ: 0xe4, é: 0x82 }),
      'with decomposed accents': clean.normalize('NFD'),
      'with encoded accents': clean.replace('çõ', '%c3%a7%C3%B5').replace('é', '%C3%A9'),
      'with accents encoded as Latin-1': clean.replace('çõ', '%E7%F5').replace('é', '%E9'),
      'with CRLF': clean.replaceAll('\n', '\r\n'),
      'with CR': clean.replaceAll('\n', '\r'),
      'with semicolons': `sep=;\n${clean.replaceAll(',', ';')}`,
      'with tabs': clean.replaceAll(',', '\t'),
      'with spaces and quotes': clean.replace(/,([^,\n]+)/g, ', "$1"'),
      'under a title': `Redirects, from the old site to the new\n,,\n${clean}`,
      'under a title that names both sites': `${GROUP},${GROUP}/pt\n${clean}`,
      'with empty rows and a total': `${clean.replaceAll('\n', '\n\n,,\n')}Total,2\n`,
      'with English headings': headed('Old URL,NEW_URL,Status Code'),
      'with Portuguese headings': headed('Endereço antigo,Destino,Código'),
      'headed de and para': headed('De,Para,Tipo'),
      'with no header': body.join('\n'),
      'with other columns, in another order': [header, ...body]
        .map((row, at) => [at ? 'a note' : 'Notes', ...row.split(',').reverse()].join())
        .join('\n'),
      'joined to itself': clean + clean,
      'with absolute URLs': clean.replaceAll(/(^|,)\//gm, `$1${GROUP}/`),
      'with bare hosts': clean.replaceAll(/(^|,)\//gm, '$1savoysignature.com/'),
      'without leading slashes': clean.replaceAll(/(^|,)\//gm, '$1'),
      'in capitals, with trailing slashes': clean.toUpperCase().replace('SPA', 'SPA/'),
      'with the query in another order': clean.replace('id=3&x=é', 'x=é&id=3'),
      'with statuses in words': clean.replace('302', 'Temporário').replace('301', ''),
    }),
  )('%s gives the same redirects', (_, file) => {
    expect(read(file)).toEqual(expected);
  });

  test('a guess at the encoding is said', () => {
    expect(parse(Buffer.from(clean, 'latin1')).notes).toEqual([
      { line: 2, text: expect.stringContaining('Windows-1252') },
    ]);
  });
});

describe('a chain', () => {
  test('is flattened, across hosts and spellings, and is temporary if any step is', () => {
    const file = rows('/a,/B/#top,301', '/b,https://www.hotelnext.pt/c,302', 'hotelnext.pt/c,/en');
    expect(read(file)).toEqual([
      '301 https://hotelnext.pt/c https://hotelnext.pt/en',
      '302 /a https://hotelnext.pt/en#top',
      '302 /b https://hotelnext.pt/en',
    ]);
  });

  test('of 10,000 rows ends at the last', () => {
    const chain = Array.from({ length: 10_000 }, (_, at) => `/${at},/${at + 1}`);
    const { rules } = parse(rows(chain.join('\n')));
    expect(rules).toHaveLength(10_000);
    expect(new Set(rules.map(({ to }) => to))).toEqual(new Set(['savoy-signature/10000']));
  });
});

test('a row that only respells its address is left out, and one that drops a query is kept', () => {
  const file = rows(
    '/pt/Spa/,/pt/spa',
    '/pt/spa?id=1,/pt/spa',
    `http://savoysignature.com/en,${GROUP}/en`,
  );
  expect(read(file)).toEqual(['301 /pt/spa?id=1 /pt/spa']);
  expect(parse(file).notes).toEqual(
    [2, 4].map((line) => ({ line, text: expect.stringContaining('Left out') })),
  );
});

test('a file’s name and an outside address keep their case', () => {
  expect(read(rows('/a,/media/X1/Menu.pdf', '/b,https://example.com/A?b=C'))).toEqual([
    '301 /a /media/X1/Menu.pdf',
    '301 /b https://example.com/A?b=C',
  ]);
});

test.each([
  [`Title\n\n${rows('/x,/a', '/a,/b', '', '/b,/A/')}`, /^line 5: A loop.*\/a .*line 7/],
  [rows('/a,/a'), /^line 2: A loop/],
  [rows('/pt/a,/a'), /^line 2: A loop/],
  [rows('/a,/b', '/A/,/c'), /^line 3: A conflict.*line 2/],
  [rows('/a,/b,301', '/a,/b,302'), /^line 3: A conflict/],
  ['from,to,notes\n/a,/b,"two\nlines"\n/c,,', /^line 4: .* has no destination/],
  [rows('/a,/b,410'), /^line 2: The status "410"/],
  [rows('/a,#N/A'), /^line 2: The destination/],
  [rows('/a,javascript:alert(1)'), /^line 2: The destination/],
  [rows('https://old.example.com/a,/b'), /^line 2: No site is served at old.example.com/],
  [rows('/blog/*/a,/b'), /^line 2: .* is a pattern/],
  [rows('/api/search,/b'), /^line 2: .* own routes/],
  [rows('/a,/b,301,/c'), /^line 2: There are more cells/],
  [rows('/a,/b', '"/c,/d', '/e,/f'), /^line 3: A quotation mark/],
  [rows('/promoÃ§Ãµes,/b'), /^line 2: .* damaged/],
  ['alpha,beta\n/a,/b', /^line 1: .* which column is which/],
  ['PK\x03\x04', /workbook/],
])('%j is refused, by its line', (file, message) => {
  expect(() => parse(file)).toThrow(message);
});
