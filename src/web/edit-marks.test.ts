import fc from 'fast-check';
import { expect, test } from 'vitest';
import { marksOf, threeWay } from './edit-marks.js';

const lists = { tags: { split: /,/, join: ', ' } };
const ALL = ['a', 'b', 'c', 'd', 'e'];
const tags = fc.shuffledSubarray(ALL);

test('what either added to a list is there, and what either took off stays off', () => {
  const property = fc.property(tags, tags, tags, (first, theirs, yours) => {
    const marks = marksOf({ tags: first.join(', ') }, lists);
    const sides = threeWay(marks, { tags: theirs.join(', ') }, [], lists);
    const merged = sides.merge('tags', yours.join(', ')).split(', ').filter(Boolean);

    const stays = (tag: string) =>
      first.includes(tag)
        ? theirs.includes(tag) && yours.includes(tag)
        : theirs.includes(tag) || yours.includes(tag);
    expect(merged.sort()).toEqual(ALL.filter(stays));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('an optional field that was lost counts as changed, and one that is new on the form does not', () => {
  const marks = marksOf({ title: 'Emma', 'extra:Donor': 'Bo' });
  const typed = ['title', 'extra:Donor', 'extra:Shelf'];
  expect(threeWay(marks, { title: 'Emma' }, typed).changed).toEqual(['extra:Donor']);
});
