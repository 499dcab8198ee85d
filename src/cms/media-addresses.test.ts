import { expect, test } from 'vitest';
import { localAddress, parseWithLocalMedia } from './media-addresses.ts';
import { mediaBaseOf, ownMediaPath } from './media.ts';

test.each([
  ['https://cdn.example.com', 'https://cdn.example.com/ab/pool.jpg'],
  ['https://cdn.example.com/', 'http://CDN.example.com/ab/pool.jpg?rmode=max&width=500'],
  ['https://cdn.example.com/media', '//cdn.example.com/media/ab/pool.jpg'],
  ['https://blob.example.com/hotel/media/', 'https://blob.example.com/hotel/media/ab/pool.jpg'],
  ['https://blob.example.com/hotel?sig=x', 'https://blob.example.com/hotel/ab/pool.jpg?sig=y'],
])('with the base %s, %s is ours', (base, address) => {
  expect(localAddress(address, [base])).toBe('/media/ab/pool.jpg');
  expect(localAddress(address, [mediaBaseOf(address)])).toBe('/media/ab/pool.jpg');
});

test.each([
  'https://other.example.com/hotel/ab/pool.jpg',
  'https://cdn.example.com.other.example/hotel/ab/pool.jpg',
  'https://cdn.example.com:8443/hotel/ab/pool.jpg',
  'https://cdn.example.com/hotel-two/ab/pool.jpg',
  'https://cdn.example.com/hotel/../private/pool.jpg',
  'https://cdn.example.com/hotel/..%2fprivate/pool.jpg',
  'https://cdn.example.com/hotel/tour/index.html',
  'https://cdn.example.com/hotel/',
  '/hotel/ab/pool.jpg',
])('%s is left as it is', (address) => {
  expect(localAddress(address, ['https://cdn.example.com/hotel'])).toBe(address);
});

test('addresses are rewritten in pickers, links and both forms of rich text, and words are not', () => {
  const answer = (at) => ({
    picker: [{ url: at }],
    link: [{ url: `${at}#page=2`, title: 'https://cdn.example.com/ab/a.pdf' }],
    json: { attributes: { src: at } },
    rich: { markup: `<a href="${at}">https://cdn.example.com/ab/a.pdf</a><video poster="${at}">` },
  });
  const json = JSON.stringify(answer('https://cdn.example.com/ab/a.pdf?sig=1&amp;x=2'));
  expect(parseWithLocalMedia(json, ['https://cdn.example.com'])).toEqual(answer('/media/ab/a.pdf'));
});

test.each([
  ['/media/ab/pool.jpg?width=500', '/media/ab/pool.jpg'],
  ['https://www.savoysignature.com/media/ab/pool.jpg', '/media/ab/pool.jpg'],
  ['https://news.example.com/media/ab/pool.jpg', undefined],
  ['//news.example.com/media/ab/pool.jpg', undefined],
])('pasted, %s is our file %s', (address, path) => {
  expect(ownMediaPath(address)).toBe(path);
});
