import { describe, expect, test } from 'vitest';
import { noticesOfValue, readValue } from '#tests/reading.ts';
import { richText } from '../fields/index.ts';
import { textOf } from './sanitise.ts';
import { treeOfMarkup } from './tree.ts';

const shown = (markup, blocks = []) => readValue(richText(), { markup, blocks }).value;
const codes = (markup) => noticesOfValue(richText(), { markup }).map(({ code }) => code);
const word = (level, marker, text) =>
  `<p class=MsoListParagraph style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${marker}<span>&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>\n`;

test.each([
  '<p><del>€300</del> <ins>€240</ins> m<sup>2</sup></p>',
  '<h2 id="spa">Spa</h2><p lang="ar" dir="rtl">a</p>',
  '<ol type="a" start="0" reversed><li value="7">a</li></ol>',
  '<a href="https://example.com" rel="nofollow sponsored">a</a>',
  '<details open><summary>a</summary><p>b</p></details>',
  '<pre>a\n  b</pre>',
])('%s is kept as it is', (markup) => {
  expect([shown(markup), codes(markup)]).toEqual([markup, []]);
});

test.each([
  ['<strike>a</strike><span style="text-decoration: line-through">b</span>', '<s>a</s><s>b</s>'],
  ['<p style="FONT-WEIGHT:700;font-style:italic">a</p>', '<p><em><strong>a</strong></em></p>'],
  [
    '<span style="vertical-align:sub;text-decoration-line:underline">a</span>',
    '<sub><u>a</u></sub>',
  ],
  [
    '<style>.c1{font-weight:700}@media print{.c1{display:none}}</style><span class="c1">a</span>',
    '<strong>a</strong>',
  ],
  [
    '<b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="color:red">a</span></p></b>',
    '<p>a</p>',
  ],
  ['<del><p>a</p><ul><li>b</li></ul></del>', '<p><del>a</del></p><ul><li><del>b</del></li></ul>'],
  ['<div>In 15:00</div><div>Out 12:00</div>', '<p>In 15:00</p><p>Out 12:00</p>'],
  [
    'a<address>b</address>c<div></div>d<span style="display:block">e</span>',
    '<p>a</p><p>b</p><p>c</p><p>d</p><p>e</p>',
  ],
  ['<h2>a<div>b</div><div>c</div></h2>', '<h2>a<br>b<br>c</h2>'],
  [
    '<center>a<p align="right">b</p></center>',
    '<p class="prose__center">a</p><p class="prose__right">b</p>',
  ],
  [
    '<h3 style="text-align: center">a</h3><p style="text-align:left">b</p>',
    '<h3 class="prose__center">a</h3><p>b</p>',
  ],
  [
    '<ol style="list-style-type: upper-roman"><li>a</li><ul><li>b</li></ul></ol>',
    '<ol type="I"><li>a<ul><li>b</li></ul></li></ol>',
  ],
  [
    word(1, '·', 'a') + word(2, 'b.', 'b') + word(2, 'c.', 'c') + word(1, '·', 'd'),
    '<ul><li>a<ol type="a" start="2"><li>b</li><li>c</li></ol></li><li>d</li></ul>',
  ],
  [
    '<p><a name="spa"></a>a</p><p id="b"></p>',
    '<p><span id="spa"></span>a</p><span id="b"></span>',
  ],
  ['<div id="Spa é" lang="fr">a</div>', '<p id="Spa%20%C3%A9" lang="fr">a</p>'],
  ['<div style="font-size:0"><div style="font-size:13px">a</div></div>', '<p>a</p>'],
  ['<span class="sr-only">a</span>', '<span class="visually-hidden">a</span>'],
  ['<span style="white-space:pre-wrap">a\nb</span>', 'a<br>b'],
  [
    'a<img src="https://example.com/e.png" alt="🌴"><img src="https://example.com/t" width="1" height="1">',
    'a🌴',
  ],
])('%s becomes %s, with no notice', (markup, html) => {
  expect([shown(markup), codes(markup)]).toEqual([html, []]);
});

test.each([
  'hidden',
  'style="display: none !important"',
  'style="visibility:hidden"',
  'style="mso-hide:all"',
  'style="font-size:0px"',
  'style="opacity:0"',
  'style="max-height:0;overflow:hidden"',
  'style="position:absolute;left:-9999px"',
  'class="d-none"',
])('text with %s stays hidden, and the editor is told', (attribute) => {
  const markup = `<p>a</p><p ${attribute}><b>old rate</b></p>`;
  expect(shown(markup)).toBe('<p>a</p>');
  expect(noticesOfValue(richText(), { markup })).toMatchObject([
    { code: 'richText.hidden', message: { en: expect.stringContaining('old rate') } },
  ]);
});

test('an id that is ours or taken is renamed, and the text’s own links follow', () => {
  const markup = '<a href="#main">a</a><h2 id="main">b</h2><h2 id="c">c</h2><h2 id="c">d</h2>';
  expect(shown(markup)).toBe(
    '<p><a href="#main-2">a</a></p><h2 id="main-2">b</h2><h2 id="c">c</h2><h2 id="c-2">d</h2>',
  );
  expect(codes(markup)).toEqual(['richText.anchorRenamed', 'richText.anchorRenamed']);
});

test('a pull quote keeps its lines, and leaves the paragraph that held it', () => {
  const blocks = [
    { content: { id: 'a', contentType: 'pullQuote', properties: { quote: 'a\r\nb' } } },
  ];
  expect(shown('<p><umb-rte-block data-content-id="a"></umb-rte-block></p>', blocks)).toBe(
    '<figure class="prose__quote"><blockquote>a<br>b</blockquote></figure>',
  );
});

test.each([
  ['<a>Old offer</a>', 'link.noTarget'],
  ['<a href="/x"><span></span></a>', 'link.empty'],
  ['<umb-rte-block data-content-id="gone"></umb-rte-block>', 'richText.blockMissing'],
  ['<img src="data:image/png;base64,AAAA">', 'richText.pictureLost'],
  ['<img src="file:///C:/clip_image001.png">', 'richText.pictureLost'],
  ['<script src="https://example.com/widget.js"></script>', 'richText.removed'],
  ['<iframe src="javascript:x()"></iframe>', 'richText.removed'],
])('%s is left out, as %s', (markup, code) => {
  expect(shown(markup) ?? '').not.toContain('<');
  expect(codes(markup)).toEqual([code]);
});

describe('embeds', () => {
  test('our own video and audio play, but never by themselves', () => {
    const markup =
      '<video autoplay poster="/media/a/b.jpg"><source src="/media/a/b.mp4"><track kind="captions" src="/media/a/b.vtt" srclang="en">No video</video><embed src="/media/a/c.mp3">';
    expect(shown(markup)).toBe(
      '<video controls playsinline preload="none" poster="/media/a/b.jpg?w=1280"><source src="/media/a/b.mp4"><track src="/media/a/b.vtt" kind="captions" srclang="en"></video>' +
        '<audio controls preload="none"><source src="/media/a/c.mp3"></audio>',
    );
    expect(codes(markup)).toEqual([]);
  });

  test.each([
    [
      '<span class="umb-embed-holder"><iframe src="//www.youtube-nocookie.com/embed/abc?start=9"></iframe></span>',
      'https://www.youtube.com/watch?v=abc&amp;t=9',
      'Watch the video at youtube.com',
    ],
    [
      '<iframe src="https://www.google.com/maps/embed?pb=!1d3!2d-16.9!3d32.6"></iframe>',
      'https://www.google.com/maps/search/?api=1&amp;query=32.6%2C-16.9',
      'See the map at google.com',
    ],
    [
      '<iframe title="Tour" src="https://example.com/tour"></iframe>',
      'https://example.com/tour',
      'Tour',
    ],
    [
      '<video src="https://example.com/media/a/b.mp4"></video>',
      'https://example.com/media/a/b.mp4',
      'Watch the video at example.com',
    ],
    ['<object data="/media/a/menu.pdf"></object>', '/media/a/menu.pdf', 'Open menu.pdf'],
    [
      '<img src="https://example.com/media/a/b.jpg" alt="Pool">',
      'https://example.com/media/a/b.jpg',
      'Pool',
    ],
  ])('%s becomes a link, with a notice', (markup, href, label) => {
    expect(shown(markup)).toBe(`<a href="${href}">${label}</a>`);
    expect(codes(markup)).toEqual([expect.stringMatching(/^richText\.\w+Linked$/)]);
  });
});

test('a table scrolls in a named box that takes focus, and its values do not break', () => {
  expect(
    shown(
      '<table><tr><th>Room</th><th>Rate</th></tr><tr><td colspan="1">Suite</td><td>2 500 €</td></tr></table>',
    ),
  ).toBe(
    '<div class="prose__table" role="group" tabindex="0" aria-label="Table: Room, Rate"><table><tbody>' +
      '<tr><th>Room</th><th>Rate</th></tr><tr><td>Suite</td><td class="prose__value">2 500 €</td></tr></tbody></table></div>',
  );
  expect(shown('<table><caption>Rates</caption><tr><td>a</table>')).toContain('aria-label="Rates"');
});

test('search reads the words that are shown', () => {
  const html = shown(
    '<div>In</div><div>Out<span hidden>old</span></div>s<b>pa</b><img src="/media/a/b.jpg">day',
  );
  expect(textOf(treeOfMarkup(html))).toBe('In Out spa day');
});

test('a long link around very many lines is refused by name', () => {
  const markup = `<a href="/${'a'.repeat(7000)}">${'<p>a</p>'.repeat(1000)}</a>`;
  expect(readValue(richText(), { markup }).reports).toEqual([
    expect.stringContaining('makes more than'),
  ]);
});
