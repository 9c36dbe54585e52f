import { expect, test } from 'vitest';
import { TOTAL } from './totals.js';

test.each([
  'Total',
  'GRAND TOTAL:',
  'Total 15',
  'Total : 15 livres',
  'Total (1,250)',
  'Total books = 15',
  'Insgesamt 15 Bücher',
  'Jumlah: 15',
  '合计：15本',
  '합계 15권',
  'المجموع ١٥',
])('%j sums up a list', (text) => {
  expect(text).toMatch(TOTAL);
});

test.each([
  'Total Recall',
  'Total Recall: 2070',
  'Totally 80s',
  'Total 15 Minute Workouts',
  'Summer 1993',
  'The Sum Total',
])('%j is a title', (text) => {
  expect(text).not.toMatch(TOTAL);
});
