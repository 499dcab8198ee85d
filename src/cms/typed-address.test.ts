import { escapeUTF8 } from 'entities';
import { expect, test } from 'vitest';
import { noticesOfValue, readValue } from '#tests/reading.ts';
import { linkJson, richTextJson } from '#src/page/story.ts';
import { link, richText } from './fields/index.ts';

function check(typed, href, codes) {
  const picked = linkJson('Go', typed);
  const text = richTextJson(`<a href="${escapeUTF8(typed)}">Go</a>`);
  expect(readValue(link(), picked).value?.href).toBe(href);
  expect(readValue(richText(), text).value).toBe(
    href ? `<a href="${escapeUTF8(href)}">Go</a>` : 'Go',
  );
  expect(noticesOfValue(link(), picked).map(({ code }) => code)).toEqual(codes);
  expect(noticesOfValue(richText(), text).map(({ code }) => code)).toEqual(codes);
}

test.each([
  'https://example.com/a?b=1&c#d',
  'http://example.com',
  'https://medium.example/@hotel',
  '//example.com/a',
  '/en/spa',
  '#spa',
  '?a=1',
  'mailto:a@example.com?subject=Spa%20day',
  'mailto:?subject=Look',
  'tel:+351291000000',
  'tel:+351291000000;ext=204',
  'whatsapp://send?phone=351912000000&text=Ol%C3%A1',
  'sms:+351912000000?body=Hi',
  'geo:32.64,-16.92',
  'maps://?q=Funchal',
  'comgooglemaps://?q=Funchal',
  'skype:hotel?call',
  'webcal://example.com/a.ics',
  'fb-messenger://user/1',
])('%s stays as it is', (typed) => check(typed, typed, []));

test.each([
  [' https://example.com/a menu.pdf\n', 'https://example.com/a%20menu.pdf'],
  ['tel:+351 291 000 000', 'tel:+351291000000'],
  ['HTTPS://example.com', 'https://example.com'],
])('%j is only tidied, to %s', (typed, href) => check(typed, href, []));

test.each([
  ['www.example.com/menu', 'https://www.example.com/menu'],
  ['example.pt', 'https://example.pt'],
  ['wa.me/351912000000', 'https://wa.me/351912000000'],
  ['example.com:8443/a.pdf', 'https://example.com:8443/a.pdf'],
  ['instagram.example/@hotel', 'https://instagram.example/@hotel'],
  ['açores.example?a=1', 'https://açores.example?a=1'],
  ['www. example.com', 'https://www.example.com'],
  ['/www.example.com', 'https://www.example.com'],
  ['<https://example.com>', 'https://example.com'],
  ['http//example.com', 'http://example.com'],
  ['https:/example.com', 'https://example.com'],
  ['https:example.com', 'https://example.com'],
  ['htps://example.com', 'https://example.com'],
  ['htttp://example.com', 'http://example.com'],
  ['ttps://example.com', 'https://example.com'],
  ['https;//example.com', 'https://example.com'],
  ['https:\\\\example.com', 'https://example.com'],
  ['https:// example.com', 'https://example.com'],
  ['http://https://example.com', 'https://example.com'],
  ['spa@example.com', 'mailto:spa@example.com'],
  ['ana.silva@example.com?subject=Spa day', 'mailto:ana.silva@example.com?subject=Spa%20day'],
  ['http://spa@example.com', 'mailto:spa@example.com'],
  ['mailto: a@example.com; b@example.com', 'mailto:a@example.com,b@example.com'],
  ['email:a@example.com', 'mailto:a@example.com'],
  ['+351 291 000 000', 'tel:+351291000000'],
  ['291.000.000', 'tel:291000000'],
  ['tel:+351 291 000 000 ext. 204', 'tel:+351291000000'],
  ['tel://00351%20291%20000%20000', 'tel:+351291000000'],
  ['Tel: +44 (0)20 7946 0000', 'tel:+442079460000'],
  ['whatsapp:+351 912 000 000', 'https://wa.me/351912000000'],
  ['media/a/menu.pdf', '/media/a/menu.pdf'],
])('%j is read as %s, with a notice', (typed, href) => check(typed, href, ['link.mended']));

test.each([
  'menu.pdf',
  'Wine list.PDF',
  'index.html#top',
  'rooms/suite',
  '../spa',
  '2026/menu.docx',
])('%s is no host, and the editor is warned', (typed) =>
  check(typed, typed.replace(' ', '%20'), ['link.relative']),
);

test.each([
  'javascript:x()',
  'java script:x()',
  '\u200bJAVA\nSCRIPT://example.com/%0Ax()',
  '"javascript:x()"',
  'http://https://javascript:x()',
  'data:text/html,x',
  'blob:https://example.com/1',
  'file:///C:/menu.pdf',
  'C:\\Users\\ana\\menu.pdf',
  '\\\\server\\menu.pdf',
  'ms-msdt:x',
  'https://',
  'mailto:',
  'tel:reception',
  'coming soon',
])('%j is refused, with a notice', (typed) => check(typed, undefined, ['link.refused']));
