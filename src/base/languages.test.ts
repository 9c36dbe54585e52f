import fc from 'fast-check';
import { expect, test } from 'vitest';
import { browserLanguage, LANGUAGES } from './languages.js';

test.each([
  ['de-CH,de;q=0.9,en;q=0.8', 'de'],
  ['es-419', 'es'],
  ['ZH-Hans-CN', 'zh'],
  ['zh-TW', 'zh'],
  ['nl-NL, nl;q=0.9, es;q=0.5, en;q=0.4', 'es'],
  ['en;q=0.2, de; Q=0.1', 'en'],
  ['en;q=0.2,de', 'de'],
  ['es,de', 'es'],
])('a browser that asks for "%s" gets %s', (header, language) => {
  expect(browserLanguage(header)).toBe(language);
});

test.each([undefined, '', '*', 'nl,sv;q=0.5', 'de;q=0', 'de;q=1.2.3', 'nl-DE', 'est'])(
  'a browser that asks for "%s" has chosen none of ours',
  (header) => {
    expect(browserLanguage(header)).toBeUndefined();
  },
);

test('any header gives one of our languages, or none', () => {
  const piece = fc.oneof(fc.constantFrom(...LANGUAGES, ',', ';q=', '-', '0.5'), fc.string());
  const isOurs = (pieces) => [...LANGUAGES, undefined].includes(browserLanguage(pieces.join('')));
  fc.assert(fc.property(fc.array(piece), isOurs), { seed: 1 });
});
