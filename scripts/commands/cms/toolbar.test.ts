import { expect, test } from 'vitest';
import { richText } from '#src/cms/fields/index.ts';
import { readValue } from '#tests/reading.ts';
import { RICH_TEXT } from './toolbar.ts';

const block = (tag) => [`<${tag}>a</${tag}>`, `<${tag}>`];
const mark = (tag) => [`<p><${tag}>a</${tag}></p>`, `<${tag}>`];
const aligned = (side) => [`<p style="text-align: ${side}">a</p>`, side];

/** What each button writes, and what the page must then hold. */
const WRITES = {
  ...Object.fromEntries([2, 3, 4, 5, 6].map((level) => [`Heading${level}`, block(`h${level}`)])),
  Bold: mark('strong'),
  Italic: mark('em'),
  Underline: mark('u'),
  Strike: mark('s'),
  Superscript: mark('sup'),
  Subscript: mark('sub'),
  BulletList: ['<ul><li><p>a</p></li></ul>', '<ul>'],
  OrderedList: ['<ol><li><p>a</p></li></ol>', '<ol>'],
  Blockquote: ['<blockquote><p>a</p></blockquote>', '<blockquote>'],
  CodeBlock: ['<pre><code>a</code></pre>', '<pre>'],
  Link: ['<p><a href="https://example.com/">a</a></p>', 'href="https://example.com/"'],
  Anchor: ['<p><a id="spa"></a>a</p>', 'id="spa"'],
  MediaPicker: ['<p><img src="/media/abc/sea.jpg" alt="Sea" width="500" height="300"></p>', '<img'],
  Table: ['<table><tbody><tr><th>a</th></tr><tr><td>b</td></tr></tbody></table>', '<td>'],
  HorizontalRule: ['<p>a</p><hr><p>b</p>', '<hr'],
  CharacterMap: ['<p>&euro;</p>', '€'],
  TextAlignLeft: [aligned('left')[0], '<p>a</p>'],
  TextAlignCenter: aligned('center'),
  TextAlignRight: aligned('right'),
  TextAlignJustify: aligned('justify'),
  TextDirectionRtl: ['<p dir="rtl">a</p>', 'dir="rtl"'],
};
const WRITE_NO_MARKUP = [
  'BlockPicker',
  'ClearFormatting',
  'Redo',
  'SourceEditor',
  'Undo',
  'Unlink',
];

test('the toolbar has these buttons and no others', () => {
  const buttons = RICH_TEXT.toolbar.flat(2).map((alias) => alias.split('.').at(-1));
  expect(buttons.sort()).toEqual([...Object.keys(WRITES), ...WRITE_NO_MARKUP].sort());
});

test.each(Object.entries(WRITES))('what %s writes reaches the page', (_, [markup, shown]) => {
  expect(readValue(richText(), { markup })).toEqual({
    value: expect.stringContaining(shown),
    reports: [],
  });
});
