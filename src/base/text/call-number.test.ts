import { expect, test } from 'vitest';
import { callNumberKey } from './call-number.js';

test.each([
  [['004 ABE', '92 LIN', '813 WAT', '813.5 ZOL', "813/.52'09 A", '813.54 ABE', '813,6 ABE']],
  [['F 9', 'F10', 'F 11 b', 'FIC ABE', 'fic Öst', 'J 599.75 LEE', 'J 599.8 ABE']],
  [
    [
      'Q180.A1',
      'QA9.B5',
      'QA76.J38 1999',
      'QA76.J4',
      'QA76.73.J38 S65',
      'QA76.73.J38 S7',
      'QA76.8.A1',
    ],
  ],
  [['1.2', '1.9', '1.10', '2.1']],
])('call numbers stand in shelf order: %j', (shelf) => {
  const byKey = (a, b) => (callNumberKey(a) < callNumberKey(b) ? -1 : 1);
  expect(shelf.toReversed().toSorted(byKey)).toEqual(shelf);
});
