import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSite, withQuery } from './site.js';

const atRoot = createSite(undefined);
const underPath = createSite(new URL('https://example.org/books/'));

test.each([
  '//other.example',
  '/\\other.example',
  'https:other.example',
  'https://other.example/',
  '/.//other.example',
  '/\t/other.example',
  '/\n/other.example',
  'javascript:alert(1)',
  '',
])('%j is no address on this site', (address) => {
  expect(atRoot.localPath(address)).toBeUndefined();
});

test('under a sub-path, the prefix is taken off once and put on once', () => {
  expect(underPath.pathOf('/books/books?q=a')).toBe('/books?q=a');
  expect(underPath.pathOf('/books?q=a')).toBe('/?q=a');
  expect(underPath.url('/books', { q: 'a&b', page: undefined })).toBe('/books/books?q=a%26b');
  expect(underPath.localPath('https://example.org/books/account')).toBe('/account');
  expect(underPath.localPath('/bookshop')).toBeUndefined();
  expect(underPath.localPath('/books/../mail')).toBeUndefined();
});

test('whatever address comes in, a browser that follows the result stays on the site', () => {
  const piece = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '\t',
    '\n',
    '%2f',
    '%2e',
    '@',
    ':',
    '?',
    'books',
    'https',
    'x.example',
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 8 }),
      fc.constantFrom(atRoot, underPath),
      (pieces, site) => {
        const location = site.url(site.localPath(pieces.join('')) ?? '/');
        const target = new URL(location, 'https://example.org/books/login');
        expect(target.href.startsWith(`https://example.org${site.basePath}/`)).toBe(true);
        expect(location).toMatch(/^[!-~]+$/);
      },
    ),
    { seed: 2, numRuns: 3000 },
  );
});

test('a query is written as a browser would write it', () => {
  const plain = fc.string({ unit: fc.constantFrom(...'aZ9_-. /?&=%+*~!'), minLength: 1 });
  const text = fc.oneof(plain, fc.string({ unit: 'binary', minLength: 1 }), fc.constant('\ud800'));
  fc.assert(
    fc.property(text, text, (q, tag) => {
      const expected = `/books?${new URLSearchParams({ q, tag, year: '0' })}`;
      expect(withQuery('/books', { q, author: '', tag, view: false, year: 0 })).toBe(expected);
    }),
    { seed: 5, numRuns: 1000 },
  );
});
