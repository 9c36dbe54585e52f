import { expect, test } from 'vitest';
import { spineLines } from './spine.js';

const book = {
  title: 'The Hobbit',
  titleKey: 'hobbit',
  authors: [],
  credits: [],
  callNumber: null,
};

test.each([
  [{ callNumber: '823.912 TOL' }, ['823.912', 'TOL']],
  [{ callNumber: 'PR 6039 .O32 H6 1937' }, ['PR 6039', '.O32 H6', '1937']],
  [{ authors: ['Tom Reed, Jr.'] }, ['REE']],
  [{ authors: ['Bo Ek'] }, ['EK']],
  [{ authors: ['Flann O’Brien'] }, ['OBR']],
  [{ authors: ['Émile Ćosić'] }, ['ĆOS']],
  [
    { authors: ['Ann Le Gall'], credits: [{ name: 'Ann Le Gall', filedAs: 'Le Gall, Ann' }] },
    ['LEG'],
  ],
  [{ authors: ['Bo Ek', 'Ann Lee'], credits: [{ name: 'Bo Ek', role: 'translator' }] }, ['LEE']],
  [{}, ['HOB']],
  [{ title: '1001 Nights', titleKey: '041001 nights' }, ['100']],
])('the spine of %o reads %o', (details, lines) => {
  expect(spineLines({ ...book, ...details }, 4)).toEqual(lines);
});

test('own fields stand below the call number, and share a line where lines run out', () => {
  const book = {
    title: 'Emma',
    language: null,
    filingTitle: null,
    authors: [],
    credits: [],
    callNumber: 'F AUS 2',
  };
  expect(spineLines(book, 5, ['Red', '4'])).toEqual(['F', 'AUS', '2', 'Red', '4']);
  expect(spineLines(book, 3, ['Red', '4'])).toEqual(['F AUS', '2', 'Red · 4']);
});
