import fc from 'fast-check';
import { Parser } from 'htmlparser2';
import { expect, test } from 'vitest';
import { readValue } from '#tests/reading.ts';
import { headingJson, linkJson } from '#src/page/story.ts';
import { MAX_HTML_DEPTH, MAX_HTML_LENGTH } from '../html/tree.ts';
import { heading, richText } from './index.ts';

const clean = (markup, blocks = []) => readValue(richText(), { markup, blocks }).value;

test.each([
  ['<p style="x" onclick="x()">a &amp; <em>b</em></p>', '<p>a &amp; <em>b</em></p>'],
  ['<div><script>x()</script><font>a</font></div>', '<p>a</p>'],
  ['<h1>a</h1><p> </p>', '<h2>a</h2>'],
  ['<a>unpublished</a><a href="/{localLink:1}">raw</a>', 'unpublishedraw'],
  [
    '<a href="https://example.com" target="_blank">a</a>',
    '<a href="https://example.com" target="_blank" rel="noopener">a</a>',
  ],
  ['<ul><li>a<li>b', '<ul><li>a</li><li>b</li></ul>'],
  ['<p></p>', undefined],
])('%s becomes %s', (markup, expected) => {
  expect(clean(markup)).toBe(expected);
});

test('a picture is resized by us, whatever size the editor gave Umbraco', () => {
  expect(clean('<img src="/media/a/b.jpg?rmode=max&amp;width=500" alt="B" width="500">')).toMatch(
    /^<img src="\/media\/a\/b\.jpg\?w=800" srcset="\/media\/a\/b\.jpg\?w=320 320w, .* alt="B" width="500" loading="lazy"/,
  );
});

test('embedded blocks take their places, in both forms', () => {
  const blocks = [
    { content: { id: 'A', contentType: 'pullQuote', properties: { quote: '<calm>' } } },
    {
      content: { id: 'b', contentType: 'callToAction', properties: { link: linkJson('Go', '/x') } },
    },
  ];
  const expected =
    '<figure class="prose__quote"><blockquote>&lt;calm&gt;</blockquote></figure><p><a class="button" href="/x">Go</a></p>';
  expect(
    clean(
      '<umb-rte-block data-content-id="a"></umb-rte-block><p><umb-rte-block-inline data-content-id="b"></umb-rte-block-inline></p>',
      blocks,
    ),
  ).toBe(expected);
  const elements = [
    { tag: 'umb-rte-block', attributes: { 'content-id': 'a' } },
    { tag: 'p', elements: [{ tag: 'umb-rte-block-inline', attributes: { 'content-id': 'b' } }] },
  ];
  expect(readValue(richText(), { tag: '#root', elements, blocks }).value).toBe(expected);
});

test('entities in the JSON form are decoded once', () => {
  const elements = [{ tag: '#text', text: 'a&nbsp;b &amp;lt; &lt;script&gt;' }];
  expect(readValue(richText(), { tag: '#root', elements }).value).toBe(
    'a\u00a0b &amp;lt; &lt;script&gt;',
  );
});

test('text past the limits is refused by name', () => {
  const reportOf = (value) => readValue(richText(), value).reports;
  expect(reportOf({ markup: '<b>'.repeat(MAX_HTML_DEPTH) + 'a' })).toEqual([]);
  expect(reportOf({ markup: '<b>'.repeat(100_000) })).toEqual([
    `x: nests deeper than ${MAX_HTML_DEPTH} elements`,
  ]);
  expect(reportOf({ markup: 'a'.repeat(MAX_HTML_LENGTH + 1) })).toEqual([
    `x: is longer than ${MAX_HTML_LENGTH} characters`,
  ]);
  let elements = [];
  for (let depth = 0; depth < 100_000; depth++) elements = [{ tag: 'b', elements }];
  expect(reportOf({ tag: '#root', elements })).toEqual([
    `x: nests deeper than ${MAX_HTML_DEPTH} elements`,
  ]);
});

test('a heading keeps inline markup only, and an unknown element is a span', () => {
  expect(
    readValue(heading(), headingJson('<div>Sea <em>&</em><br>sky</div>', 'marquee')).value,
  ).toEqual({
    tag: 'span',
    html: 'Sea <em>&amp;</em><br>sky',
    text: 'Sea & sky',
  });
});

test('no markup yields a script, an event handler or a script URL', () => {
  const tag = fc.constantFrom(
    'a',
    'img',
    'p',
    'script',
    'svg',
    'math',
    'style',
    'iframe',
    'form',
    'noscript',
    'textarea',
    'td',
    'base',
  );
  const name = fc.constantFrom(
    'href',
    'src',
    'onerror',
    'ONCLICK',
    'style',
    'srcdoc',
    'alt',
    'lang',
    'data-start-item-id',
  );
  const value = fc.constantFrom(
    'javascript:x()',
    'java&#9;script:x()',
    '&#106;avascript:x()',
    'data:text/html,x',
    '/media/a/"onload="x.jpg',
    '"><script>',
    "' onx='",
  );
  const open = fc
    .tuple(tag, fc.array(fc.tuple(name, fc.constantFrom('"', "'", ''), value), { maxLength: 3 }))
    .map(([t, list]) => `<${t} ${list.map(([n, q, v]) => `${n}=${q}${v}${q}`).join(' ')}>`);
  const piece = fc.oneof(
    open,
    tag.map((t) => `</${t}>`),
    fc.constantFrom('<', '>', '<!--', '-->', '<![CDATA[', '&lt;script&gt;', 'text'),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      const markup = pieces.join('');
      const html =
        (clean(markup) ?? '') + (readValue(heading(), headingJson(markup)).value?.html ?? '');
      new Parser({
        onopentag(element, attributes) {
          expect(['a', 'img', 'p', 'br', 'div', 'table', 'tbody', 'tr', 'td']).toContain(element);
          expect(
            Object.keys(attributes).filter((attribute) => /^(on|style|srcdoc)/.test(attribute)),
          ).toEqual([]);
          expect(new URL(attributes.href ?? attributes.src ?? '', 'https://a.test').protocol).toBe(
            'https:',
          );
        },
      }).end(html);
    }),
    { seed: 1, numRuns: 3000 },
  );
});
