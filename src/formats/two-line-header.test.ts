import { expect, test } from 'vitest';
import { read } from '../../test/samples/read-sheet.js';

const BOOKS = 'Tides,Bo,Ek,2001\nHills,Cy,Dorn,1987';
const NAMES = ['Title', 'Author First name', 'Author Last name', 'Year'];

test.each([
  ['Title,Author,,Year\n,First name,Last name,', NAMES],
  ['Title,Author,Author,Year\nTitle,First name,Last name,Year', NAMES],
  [',Author,,\nTitle,First name,Last name,Year', NAMES],
  ['Our books\nTitle,Author,,Year\n,First name,Last name,', NAMES],
  ['Title,Who,,When\n,First name,Last name,', ['Title', 'First name', 'Last name', 'When']],
  ['Title,Author,,Year\n,given,family,', ['Title', 'Author given', 'Author family', 'Year']],
  ['Teos,Tekijä,,Vuosi\n,etu,suku,', ['Teos', 'Tekijä etu', 'Tekijä suku', 'Vuosi']],
  ['Title,First,Last,Year\n,name,name,', ['Title', 'First name', 'Last name', 'Year']],
])('%j is one header, also where it is repeated', async (lines, names) => {
  const again = lines.replace('Our books\n', '').replace(/,+$/gm, '');
  const { header, cells } = await read(`${lines}\n${BOOKS}\n${BOOKS}\n${BOOKS}\n${again}`);
  expect(header).toEqual(names);
  expect(cells.map(([title]) => title).join()).toBe('Tides,Hills,Tides,Hills,Tides,Hills');
});

test('a note says which lines were the header', async () => {
  const { notes } = await read(`\nTitle,Author,,Year\n,First name,Last name,\n${BOOKS}`);
  expect(notes).toEqual([{ key: 'sheets.note.twoLineHeader', values: { first: 2, last: 3 } }]);
});

test.each([
  'Title,Author,,Year\nPoems,Ann,Lee,',
  'Title,Author,,Year\n,Ann,Lee,1999',
  'Title,,Shelf,Year\nPoems,Ann,A,',
  'Title,Author,Shelf,Year\nWriter,Ann,,',
  'Our books,,,Printed in May\nTitle,Author,,Year\nPoems,Ann,Lee,',
  'Book,,Kept,\nTitle,Author,Shelf,Year\nPoems,Ann,Lee,',
])('the last line of %j stays a row', async (lines) => {
  const { header, cells, notes } = await read(`${lines}\n${BOOKS}`);
  expect([header[0], cells.length, notes]).toEqual(['Title', 3, []]);
});
