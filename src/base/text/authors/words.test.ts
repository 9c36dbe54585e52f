import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNames } from '../authors.js';

// prettier-ignore
const NAME_WORDS = [
  'Ann', 'Lee', 'Ed', 'Il', 'Church', 'Homer', 'García', 'José', 'DUPONT', 'M.P.', 'B.', 'van', 'Jr.',
  'Sir', '1950-', 'Society', 'Иванов', '山田', '김하나', '0', 'Budi.', '(Leeds)', 'sundry', 'et al.',
];
const ROLES = {
  '(trans.)': 'translator',
  'ill. by': 'illustrator',
  'Hrsg.': 'editor',
  '그린이:': 'illustrator',
};
const BETWEEN = [' ', ' ', ' ', ', ', ', ', ',', '; ', ' & ', ' and ', ' y ', '/', '\n'];
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

const convention = fc.record({
  commas: fc.constantFrom(undefined, 'between', 'within'),
  isFamilyFirst: fc.boolean(),
  hasFamilyInCapitals: fc.boolean(),
  joinsByAnd: fc.boolean(),
});

test('every word of a cell ends up in a name, a role or a warning', () => {
  const word = fc.constantFrom(...NAME_WORDS, ...Object.keys(ROLES));
  const cells = fc.array(fc.tuple(word, fc.constantFrom(...BETWEEN)), { maxLength: 8 });
  const property = fc.property(cells, convention, (parts, habits) => {
    const { credits, leftOut } = readNames(parts.flat().slice(0, -1).join(''), habits);
    const texts = [...credits.flatMap(({ name, filedAs = '' }) => [name, filedAs]), ...leftOut];
    // Han and Hangul names are joined without a space.
    const kept = texts.flatMap(wordsOf).join(' ');
    for (const [part] of parts) {
      if (credits.some(({ role }) => role && role === ROLES[part])) continue;
      if (leftOut.includes(ROLES[part])) continue;
      for (const one of wordsOf(part)) expect(kept).toContain(one);
    }
  });
  fc.assert(property, { seed: 15, numRuns: 3000 });
});

test('any text is read, and gives no empty name', () => {
  const unit = fc.oneof(fc.constantFrom(...'<>[]()\'",.;/& Aa'), fc.string({ unit: 'grapheme' }));
  const property = fc.property(fc.string({ unit }), convention, (text, habits) => {
    for (const { name } of readNames(text, habits).credits) expect(name.trim()).not.toBe('');
  });
  fc.assert(property, { seed: 15, numRuns: 1000 });
});
