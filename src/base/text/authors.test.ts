import { describe, expect, test } from 'vitest';
import { readNames, surveyNames, uninvertName } from './authors.js';

const readAuthors = (text: string, commas?) =>
  readNames(text, { commas }).credits.map(({ name }) => name);

function commaHabitOf(texts: string[]) {
  const survey = surveyNames();
  for (const text of texts) survey.add(text);
  return survey.convention().commas;
}

describe('the names in a text', () => {
  test.each([
    'Lee, Ann; Ek, Bo',
    'Ann Lee & Bo Ek',
    'Ann Lee, Bo Ek',
    'Ann Lee and Bo Ek',
    'Ann Lee, and Bo Ek',
    'Lee, Ann & Ek, Bo',
    'Lee, Ann, Ek, Bo',
    'Lee, Ann|Ek, Bo',
    'Ann\u00a0Lee,\u00a0Bo\u00a0Ek',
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
    ['Lee, Ann (Leeds, York)', 'Ann Lee (Leeds, York)'],
    ['Ed Greenwood', 'Ed Greenwood'],
    ['Greenwood, Ed', 'Ed Greenwood'],
    ['McBain, Ed', 'Ed McBain'],
    ['McBain, Ed.', 'Ed McBain'],
    ['García Márquez, Gabriel José', 'Gabriel José García Márquez'],
    ['Ortega Ruiz, Ana María', 'Ana María Ortega Ruiz'],
    ['Church, Ann', 'Ann Church'],
    ['Watson, S.J.', 'S.J. Watson'],
    ['Campbell Ph.D., Susan', 'Susan Campbell, Ph.D.'],
    ['Doyle, Arthur Conan, Sir', 'Arthur Conan Doyle, Sir'],
    ['<SANTOSO, Budi.>', 'Budi Santoso'],
    ['DUPONT Jean', 'Jean Dupont'],
    ['JK Rowling', 'JK Rowling'],
    ['Kim Jong Il', 'Kim Jong Il'],
    ['AC/DC', 'AC/DC'],
    ['José Ortega y Gasset', 'José Ortega y Gasset'],
    ['Ortega y Gasset, José', 'José Ortega y Gasset'],
    ['Pérez de Ayala y Fernández, Ramón', 'Ramón Pérez de Ayala y Fernández'],
    ['First Baptist Church, Leeds', 'First Baptist Church, Leeds'],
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
    ['Homer, Robert Fagles', ['Homer', 'Robert Fagles']],
    ['Ann Lee, Ed Greenwood', ['Ann Lee', 'Ed Greenwood']],
    ['M.P.Orlov, L.M.Belov', ['M.P.Orlov', 'L.M.Belov']],
    ['Иванов П.С., Орлова А.Б.', ['Иванов П.С.', 'Орлова А.Б.']],
    ['김하나,그린이: 박두리', ['김하나', '박두리']],
    ['Lee, A., Ek, B., Homer', ['A. Lee', 'B. Ek', 'Homer']],
    ['Ana Ruiz y Luis Soto', ['Ana Ruiz', 'Luis Soto']],
    ['Anne Roy et Luc Petit', ['Anne Roy', 'Luc Petit']],
    ['Ana Reis e Rui Melo', ['Ana Reis', 'Rui Melo']],
    ['山田 花子/佐藤 一郎', ['山田 花子', '佐藤 一郎']],
    ['Ann Lee/Bo Ek', ['Ann Lee', 'Bo Ek']],
    ['Ann Church & Bo Ek', ['Ann Church', 'Bo Ek']],
    ['Ann Lee, Tide Company, Inc.', ['Ann Lee', 'Tide Company, Inc.']],
    ["['Ann Lee', 'Cy Dorn']", ['Ann Lee', 'Cy Dorn']],
    ['<Sri Wati><Budi Santoso>', ['Sri Wati', 'Budi Santoso']],
    ['<SANTOSO, Budi.><Wati, Sri>', ['Budi Santoso', 'Sri Wati']],
    ['"', []],
    ['-do-', []],
    ['0', []],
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

test.each([
  ['Homer, Ann Lee (trans.)', 'Homer', 'Ann Lee: translator'],
  ['Homer (translated by Ann Lee)', 'Homer', 'Ann Lee: translator'],
  ['Ann Lee, ill. by Bo Ek and Cy Fo', 'Ann Lee', 'Bo Ek: illustrator', 'Cy Fo: illustrator'],
  ['by Ann Lee ; Hrsg. Bo Ek', 'Ann Lee', 'Bo Ek: editor'],
  ['Ann Lee & Bo Ek (eds.)', 'Ann Lee: editor', 'Bo Ek: editor'],
  ['Müller (Hrsg.), Hans', 'Hans Müller: editor'],
  ['McBain, Ed, ed.', 'Ed McBain: editor'],
  ['Lee, Ann, 1950- , translator.', 'Ann Lee: translator'],
  ['Ann Lee (author, illustrator)', 'Ann Lee'],
  ['김하나,그린이: 박두리', '김하나', '박두리: illustrator'],
  ['김하나 글, 박두리 그림', '김하나', '박두리: illustrator'],
  ['曹雪芹著，杨宪益译', '曹雪芹', '杨宪益: translator'],
])('%j says who did what', (text, ...people) => {
  const { credits } = readNames(text);
  expect(credits.map(({ name, role }) => (role ? `${name}: ${role}` : name))).toEqual(people);
});

test('a filing form is kept, and a catalogue’s name keeps its Ed', () => {
  expect(readNames('Le Gall, Ann, 1950-').credits).toEqual([
    { name: 'Ann Le Gall', filedAs: 'Le Gall, Ann, 1950-' },
  ]);
  expect(uninvertName('McBain, Ed, 1926-2005')).toBe('Ed McBain');
});

test('what is left out or could be read in two ways is reported', () => {
  expect(readNames('Ann Lee et al.')).toMatchObject({ leftOut: ['et al.'] });
  expect(readNames('Lee, Ann (editor, translator)')).toMatchObject({ leftOut: ['translator'] });
  expect(readNames('Wallace, David Foster').isDoubtful).toBe(true);
  expect(readNames('Wallace, David Foster', { commas: 'within' }).isDoubtful).toBe(false);
});

test.each([
  [['Hugo Victor', 'Kafka Franz', 'Gide André'], 'Mishima Yukio', ['Yukio Mishima']],
  [['Kovács János', 'Szabó Magda', 'Móra Ferenc'], 'Szerb Antal', ['Szerb Antal']],
  [['EK Bo', 'LE GALL Ann'], 'OÉ Kenzaburo', ['Kenzaburo Oé']],
  [['Ann Lee & Bo Ek', 'Cy Fo & Di Ho'], 'Goscinny & Uderzo', ['Goscinny', 'Uderzo']],
  [['Ann Lee & Bo Ek', 'Cy Fo & Di Ho'], 'Jan & Stan Berg', ['Jan & Stan Berg']],
  [['Ann Lee', 'Bo Ek', 'Dylan Thomas'], 'Yukio Mishima', ['Yukio Mishima']],
])('in a column of %j, %j is %j', (others, text, names) => {
  const survey = surveyNames();
  for (const cell of [...others, text]) survey.add(cell);
  expect(readNames(text, survey.convention()).credits.map(({ name }) => name)).toEqual(names);
});
