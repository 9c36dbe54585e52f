import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { LANGUAGES } from './languages.js';
import { createMessageCompiler } from './message-format.js';
import { readCatalogue } from './messages.js';

test.each(LANGUAGES)('every message in %s reads as the ICU library gives it', (language) => {
  const compile = createMessageCompiler(language);
  for (const [key, source] of readCatalogue(language)) {
    const reference = new IntlMessageFormat(source, language, undefined, { ignoreTag: true });
    for (const value of ['1', 2, 12_345.5]) {
      const names = [...source.matchAll(/\{\s*(\w+)/g)].map(([, name]) => [name, value]);
      const values = Object.fromEntries(names);
      expect(compile(source)(values), key).toBe(String(reference.format(values)));
    }
  }
});

test('a message without one of its values is a fault that names it', () => {
  expect(() => createMessageCompiler('en')('{title} by {author}')({ title: 'Emma' })).toThrow(
    'author',
  );
});
