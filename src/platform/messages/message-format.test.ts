import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { LANGUAGES, localeOf } from '../../base/languages.js';
import { compileMessage } from './message-format.js';
import { readCatalogue } from './translator.js';

test.each(LANGUAGES)('every message in %s reads as the ICU library gives it', (language) => {
  for (const [key, source] of readCatalogue(language)) {
    const reference = new IntlMessageFormat(source, localeOf(language), undefined, {
      ignoreTag: true,
    });
    const compiled = compileMessage(source, language);
    for (const value of ['1', 1, 2, 12_345.5, 1]) {
      const names = [...source.matchAll(/\{\s*(\w+)/g)].map(([, name]) => [name, value]);
      const values = Object.fromEntries(names);
      expect(compiled(values), key).toBe(String(reference.format(values)));
    }
  }
});

test('a message without one of its values is a fault that names it', () => {
  expect(() => compileMessage('{title} by {author}', 'en')({ title: 'Emma' })).toThrow('author');
});

test('a cached text is given only for the same name and number', () => {
  const message = compileMessage('{count, plural, one {# book} other {# books}}', 'en');
  const texts = [1, 2, 1].map((count) => message({ count }));
  expect(texts).toEqual(['1 book', '2 books', '1 book']);
  expect(() => message({ total: 1 })).toThrow('count');
  expect(() => message()).toThrow('count');
});

test('a second value is not lost behind a cached number', () => {
  const message = compileMessage('{page} of {pages}', 'en');
  expect([9, 10].map((pages) => message({ page: 1, pages }))).toEqual(['1 of 9', '1 of 10']);
});
