import { expect, test } from 'vitest';
import { advance } from './numbering.js';

test.each([
  ['12', '13'],
  ['009', '010'],
  ['7/8', '9/10'],
  ['Vol. 4 no. 12', 'Vol. 4 no. 13'],
  ['4(12)', '4(13)'],
  ['Issue 99 (2026)', 'Issue 100 (2026)'],
  ['December 2026', 'January 2027'],
  ['May 2026', 'June 2026'],
  ['DEC 2026', 'JAN 2027'],
  ['Nov/Dec 2026', 'Jan/Feb 2027'],
  ['No. 12, December 2026', 'No. 13, January 2027'],
  ['Dezember 2026', 'Januar 2027'],
  ['diciembre de 2026', 'enero de 2027'],
  ['Winter 2026', 'Spring 2027'],
  ['2026/12', '2027/01'],
  ['2026/09', '2026/10'],
  ['2026/40', '2026/41'],
  ['Heft 12/2026', 'Heft 01/2027'],
  ['2026年12月', '2027年1月'],
  ['第12期', '第13期'],
  ['2026', '2027'],
  ['12 December 2026', undefined],
  ['December 12, 2026', undefined],
  ['2026-12-05', undefined],
  ['Sharks', undefined],
])('after "%s" comes "%s"', (text, next) => {
  expect(advance(text)?.text).toBe(next);
});

test('the record’s language decides a month that several have', () => {
  expect(advance('September 2026', { language: 'de' })?.text).toBe('Oktober 2026');
});
