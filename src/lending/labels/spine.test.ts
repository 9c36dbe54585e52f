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
