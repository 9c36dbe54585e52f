import { describe, expect, test } from 'vitest';
import { commaHabitOf, readAuthors } from './authors.js';

describe('readAuthors', () => {
  test.each([
    'Lee, Ann; Ek, Bo',
    'Ann Lee & Bo Ek',
    'Ann Lee, Bo Ek',
    'Ann Lee and Bo Ek',
    'Ann Lee, and Bo Ek',
    'Lee, Ann & Ek, Bo',
    'Lee, Ann, Ek, Bo',
    'Lee, Ann|Ek, Bo',
    'Ann Lee / Bo Ek',
    'Ann  Lee\r\n\r\nEk, Bo\n',
    'Ann Lee; Bo Ek; Ann Lee;',
  ])('%j is two people, in order', (text) => {
    expect(readAuthors(text)).toEqual(['Ann Lee', 'Bo Ek']);
  });

  test.each([
    ['Austen, Jane', 'Jane Austen'],
    ['Austen, Jane, 1775-1817', 'Jane Austen'],
    ['Tom Reed, Jr.', 'Tom Reed, Jr.'],
    ['Reed, Tom, Jr.', 'Tom Reed, Jr.'],
    ['Reed Jr., Tom L.', 'Tom L. Reed, Jr.'],
    ['Le Guin, Ursula K.', 'Ursula K. Le Guin'],
    ['García Márquez, Gabriel', 'Gabriel García Márquez'],
    ['Saint-Exupéry, Antoine de', 'Antoine de Saint-Exupéry'],
    ['Lee, Ann (editor, translator)', 'Ann Lee (editor, translator)'],
    ['曹雪芹', '曹雪芹'],
    ['Jan and Stan Berenstain', 'Jan and Stan Berenstain'],
    ['Royal Society of Arts and Crafts', 'Royal Society of Arts and Crafts'],
  ])('%j is the one author %j', (text, name) => {
    expect(readAuthors(text)).toEqual([name]);
  });

  test.each([
    ['Tom Reed, Jr., Ann Lee', ['Tom Reed, Jr.', 'Ann Lee']],
    ['Homer, Ann Lee, Bo Ek', ['Homer', 'Ann Lee', 'Bo Ek']],
    ['曹雪芹，高鹗', ['曹雪芹', '高鹗']],
    ['曹雪芹、高鹗', ['曹雪芹', '高鹗']],
    [' \n ', []],
  ])('%j is the list %j', (text, names) => {
    expect(readAuthors(text)).toEqual(names);
  });
});

test('the other names of a column decide what a doubtful comma means', () => {
  const lists = commaHabitOf(['Ann Lee, Bo Ek', 'Cy Fo, Di Ho', 'Ed Wu, Flo Ng', 'Gus Orr']);
  const inverted = commaHabitOf(['Lee, Ann', 'Ek, Bo', 'Fo, Cy D.']);
  expect(readAuthors('Homer, Ann Lee', lists)).toEqual(['Homer', 'Ann Lee']);
  expect(readAuthors('Ruiz Paz, Ana Luz', inverted)).toEqual(['Ana Luz Ruiz Paz']);
});
