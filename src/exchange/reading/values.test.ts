import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDay } from '../../base/text/written-day.js';
import { readYear } from './dates.js';
import { readIsbnCell } from './isbn-cell.js';
import { readCount, seriesInTitle } from './values.js';

test.each([
  '306406152',
  '306406152.0',
  '[0306406152]',
  '0306406152 (pbk.)',
  '0306406152(cased) : £9.99',
  'ISBN 978-0-306-40615-7',
  '9.780306406157E+12',
  '9,780,306,406,157',
  '0306406152, 9780306406157',
])('the ISBN %s is read', (cell) => {
  expect(readIsbnCell(cell)).toEqual({ isbn: '9780306406157' });
});

test.each([
  ['0-8044-2957-x', { isbn: '9780804429573' }],
  ['80442957X', { isbn: '9780804429573' }],
  ['9.78031E+12', { problem: 'rounded' }],
  ['9,78031E+12', { problem: 'rounded' }],
  ['9.78030640615e+12', { problem: 'rounded' }],
  ['9780200000000', { problem: 'rounded' }],
  ['0306406153', { problem: 'checkDigit' }],
  ['306406153', { problem: 'shape' }],
  ['B000000000', { problem: 'shape' }],
  ['03064061-5200-47f2-aa94-0306406152ab', { problem: 'shape' }],
])('the ISBN %s gives %o', (cell, reading) => {
  expect(readIsbnCell(cell)).toEqual(reading);
});

test.each([
  ['1813.0', 1813],
  ['-720', -720],
  ['720 BC', -720],
  ['c1999.', 1999],
  ['[1987?]', 1987],
  ['12/03/2001', 2001],
  ['20010312', 2001],
  ['1,999', 1999],
  ['１９９９年3月', 1999],
  ['2016-12-31T17:00:00-07:00', 2017],
  ['2017-01-01T00:00:00+01:00', 2017],
  ['0101-01-01', null],
  ['0100-12-31T17:00:00-07:00', null],
  ['n.d.', null],
  ['12/03/01', undefined],
  ['36962', undefined],
])('the year %s is %s', (text, year) => {
  expect(readYear(text)).toBe(year);
});

test.each([
  '2026-03-25',
  '[2026-03-25]',
  '2026/3/25 14:00',
  '2026年3月25日',
  '25/03/2026',
  '3/25/26',
  '25.3.2026',
  '25-Mar-26',
  'Wednesday, March 25th, 2026',
  '25. März 2026',
  '46106',
])('the day %s is read', (text) => {
  expect(readDay(text)).toEqual({ day: '2026-03-25' });
});

test('a day that could be two, or is none, is not guessed', () => {
  expect(readDay('03/04/2026')).toEqual({ problem: 'ambiguous' });
  expect(readDay('03/04/2026', 'monthFirst')).toEqual({ day: '2026-03-04' });
  expect(readDay('2026-02-30')).toEqual({ problem: 'unreadable' });
  expect(readDay('5 May')).toEqual({ problem: 'unreadable' });
});

test.each([
  ['352.0', 352],
  ['1,024', 1024],
  ['xii, 352 pages', 352],
  ['x2', 2],
  ['2.5', undefined],
  ['-1', undefined],
])('the count %s is %s', (text, count) => {
  expect(readCount(text)).toBe(count);
});

test.each([
  ['Sea Glass (Harbour, #2)', 'Sea Glass', 'Harbour', '2'],
  ['Sea Glass (Harbour #1-3)', 'Sea Glass', 'Harbour', '1-3'],
  ['Sea Glass (Harbour, #2.5; Coast, #9)', 'Sea Glass', 'Harbour', '2.5'],
  ['Tides (Abridged) (Harbour, #2)', 'Tides (Abridged)', 'Harbour', '2'],
  ['Tides (Harbour (New), #2)', 'Tides', 'Harbour (New)', '2'],
])('%s names its series', (text, title, series, seriesNumber) => {
  expect(seriesInTitle(text)).toMatchObject({ title, series, seriesNumber });
});

test('whatever is typed, a year is a whole number and a day exists', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'0123 -/.,T', '20', '12', 'May', 'BC') });
  const holds = fc.property(typed, (text) => {
    expect(Number.isInteger(readYear(text) ?? 0)).toBe(true);
    const { day = '2000-01-01' } = readDay(text, 'dayFirst');
    expect(new Date(day).toISOString().slice(0, 10)).toBe(day);
  });
  fc.assert(holds, { seed: 1, numRuns: 2000 });
});

test.each(['2026년 3월 25일', '2026년03월25일', '26년 3월 25일', '26年3月25日'])(
  '%s is a day',
  (text) => {
    expect(readDay(text)).toEqual({ day: '2026-03-25' });
  },
);

test('a short year stands first where the column says so', () => {
  expect(readDay('26.03.25', 'yearFirst')).toEqual({ day: '2026-03-25' });
  expect(readDay('25.03.2026', 'yearFirst')).toEqual({ day: '2026-03-25' });
});
