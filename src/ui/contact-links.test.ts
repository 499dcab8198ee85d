import { expect, test } from 'vitest';
import { addressLines, emailHref, phoneHref } from './contact-links.ts';

test.each([
  ['+351 291 000 002', 'tel:+351291000002'],
  ['(+351) 291-000-002', 'tel:+351291000002'],
  ['+351 291 000 000 ext. 204', 'tel:+351291000000'],
  ['+44 (0)20 7946 0000', 'tel:+442079460000'],
])('dials %s as %s', (phone, href) => {
  expect(phoneHref(phone)).toBe(href);
});

test('an email address cannot add headers to the message', () => {
  expect(emailHref('a@example.com?bcc=b')).toBe('mailto:a@example.com');
});

test('an address has no empty lines', () => {
  expect(addressLines({ locality: 'Funchal' })).toEqual(['Funchal']);
});
