import { expect, test } from 'vitest';
import { parse, wholeNumber } from './input.js';
import { readYearFirstDay } from './typed-day.js';

test.each(['2026-03-02', '2026/3/2', '2026. 3. 2.', '٢٠٢٦/٠٣/٠٢', '\u20682026-03-02\u2069'])(
  'the day %s is read',
  (typed) => expect(readYearFirstDay(typed)).toBe('2026-03-02'),
);

test.each(['14', '１４', '١٤', '۱۴', '\u200f14'])('the number %s is read', (typed) => {
  expect(parse(wholeNumber(1, 99), typed)).toBe(14);
});
