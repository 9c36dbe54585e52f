import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bookSlug } from '../../base/paths/book-slug.js';
import { paths } from '../../base/paths/index.js';
import { fold } from '../../base/text/fold.js';
import { readLanguage } from '../../base/text/language.js';
import { filingName } from '../../base/text/names.js';
import { sortKey } from '../../base/text/sort-key.js';
import { titleKey } from './keys.js';

test.each([
  ['The Apple', 'en', 'apple'],
  ['“The Apple”', null, 'apple'],
  ['Die Trying', 'en-US', 'die trying'],
  ['Die Zeit', 'de', 'zeit'],
  ['L’Étranger', 'fr', 'etranger'],
  ['A Pál utcai fiúk', 'hu', 'a pal utcai fiuk'],
  ['The', 'en', 'the'],
])('%s (%s) is filed as "%s"', (title, language, key) => {
  expect(titleKey(title, language)).toBe(key);
});

test.each([
  ['Jane Austen', 'Austen Jane'],
  ['Tom Reed, Jr.', 'Reed Tom'],
  ['Bo Ek (Translator)', 'Ek Bo'],
  ['曹雪芹', '曹雪芹'],
])('%s is filed as %s', (name, filed) => expect(filingName(name)).toBe(filed));

test('numbers in titles sort by size', () => {
  fc.assert(
    fc.property(fc.nat(), fc.nat(), (a, b) => {
      expect(sortKey(`Book ${a.toLocaleString('en')}`) < sortKey(`book 0${b}`)).toBe(a < b);
    }),
    { seed: 3 },
  );
});

test('folding covers letters that Unicode does not decompose, and is done after one pass', () => {
  expect(fold('Łódź STRAẞE Søren Ｅｍｍａ İz')).toBe('lodz strasse soren emma iz');
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), (text) => {
      expect(fold(fold(text))).toBe(fold(text));
      expect([...sortKey(text.repeat(40))].length).toBeLessThanOrEqual(120);
    }),
    { seed: 4 },
  );
});

test('a language is read from its code or its name', () => {
  const typed = ['ger', 'DE', 'German', 'deutsch', 'en_us', 'Français', '中文', 'Elvish', 'und'];
  expect(typed.map(readLanguage)).toEqual([
    'de',
    'de',
    'de',
    'de',
    'en-US',
    'fr',
    'zh',
    null,
    null,
  ]);
});

test('a book’s path holds its slug, or the page would redirect for ever', () => {
  const titles = fc.string({
    unit: fc.constantFrom(...'aaZZ9  ’-ſKé红'),
    maxLength: 70,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.oneof(titles, fc.lorem({ maxCount: 15 })), (title) => {
      const book = { id: 12, title };
      expect(decodeURIComponent(paths.book(book))).toBe(`/books/${bookSlug(book)}`);
    }),
    { seed: 5, numRuns: 1000 },
  );
});
