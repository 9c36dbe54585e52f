import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readIsbn } from './isbn.js';

test.each([
  ['0306406152', '9780306406157'],
  ['0-8044-2957-x', '9780804429573'],
  ['[0306406152]', '9780306406157'],
  ['="0306406152"', '9780306406157'],
  ['0306406152 (pbk.)', '9780306406157'],
  ['ISBN 978-0-306-40615-7', '9780306406157'],
  ['isbn-13: 978 0 306 40615 7', '9780306406157'],
  ['\u200e978–0–306–40615–7', '9780306406157'],
  ['９７８０３０６４０６１５７', '9780306406157'],
  ['978030640615751299', '9780306406157'],
  ['978-0-306-40615-7 01', '9780306406157'],
])('%s is read as %s', (typed, isbn) => {
  expect(readIsbn(typed)).toEqual({ ok: true, isbn });
});

test.each(['', '9.78031E+12', '306406152', '0000000000', '4006381333931', 'B000FC0SIM'])(
  '"%s" is no ISBN',
  (typed) => expect(readIsbn(typed)).toEqual({ ok: false, problem: 'shape' }),
);

test('exactly one last digit fits any beginning', () => {
  const beginnings = fc.stringMatching(/^(97[89]\d{9}|[1-9]\d{8})$/);
  fc.assert(
    fc.property(beginnings, (stem) => {
      const fits = [...'0123456789X'].filter((digit) => readIsbn(stem + digit).ok);
      expect(fits).toHaveLength(1);
    }),
    { seed: 1 },
  );
});
