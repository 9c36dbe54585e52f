import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ANY_FIELD } from './fields.js';
import { matchesMoreThan, matchPostings } from './matches.js';
import { posting, writePostings } from './postings.js';

const part = fc
  .tuple(fc.constantFrom('t=', 't*', 'a=', 'G='), fc.array(fc.nat(40), { minLength: 1 }))
  .map(([head, ids]) => head + writePostings(ids.map((id) => posting(id, 2))));

test('stopping at a number of matches agrees with listing them all', () => {
  fc.assert(
    fc.property(fc.array(part), fc.boolean(), fc.nat(20), (parts, isWhole, most) => {
      const [clause, text] = [{ term: 'sea', fields: ANY_FIELD, isWhole }, parts.join(' ')];
      const { length } = matchPostings(clause, 0, text);
      expect(matchesMoreThan(most, clause, text)).toBe(length > most);
    }),
    { seed: 8, numRuns: 1000 },
  );
});
