// What 0.1.0 pushed. It left no record, so these are how push knows its own work there.
import { tiptap, tools } from './toolbar.ts';

export const RELEASED_SETTINGS: Partial<Record<string, unknown>> = {
  extensions: tiptap(
    'RichTextEssentials Block Blockquote Bold BulletList Figure Heading HorizontalRule Image ' +
      'Italic Link MediaUpload OrderedList Strike Subscript Superscript Table TrailingNode Underline',
  ),
  toolbar: [
    [
      'Heading2 Heading3 Bold Italic',
      'BulletList OrderedList Blockquote Table',
      'Link Unlink MediaPicker BlockPicker',
      'SourceEditor',
    ].map(tools),
  ],
  label: '{=text}',
};

export const RELEASED_HELP = [
  'The menu follows the content tree, except for these pages.',
  String.raw`May hold \<em>, \<strong> and \<br>.`,
  'The HTML element. A page has one h1.',
  'Such as header.book. /api/dictionary lists them all.',
  'The old address, such as /summer-offer.',
  '301 is permanent, 302 temporary.',
  'Shown from 1024 px.',
  'Shown below 1024 px. Either picture alone is enough.',
  'Leave empty for a decorative picture.',
  'Milliseconds for each slide.',
  'Each card shows its page’s name, summary and picture.',
  'Email addresses, one on each line.',
  'Names the answer in emails and exports, such as arrivalDate.',
  'For a select: one on each line.',
  'Suggested on the 404 page. Without any, the menu is.',
  'Put the privacy policy first: the cookie banner links to it.',
  'Shown in lists, cards and search results.',
  'Only where another address is the original.',
  'Keeps the page out of search engines, the sitemap and site search.',
  'Square metres.',
  'The view, such as "Atlantic".',
  'One on each line.',
];
