import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { workbookOf } from '../../../../test/samples/workbooks.js';
import { screenNameKey } from '../../users/keys.js';
import { screenName } from '../../users/rules.js';
import { guessColumns } from './columns.js';
import { screenNameMaker } from './names.js';
import { peopleIn } from './person.js';
import { readClassList } from './read.js';

async function read(file: string | Buffer) {
  const { table } = await readClassList(Buffer.from(file));
  return peopleIn(table, { columns: guessColumns(table), group: null, noHeader: false });
}

test.each([
  ['No.,First Name,LAST_NAME,Class\n1,Ann,Lee,5A', 'Ann Lee', '5A'],
  ['Register 2026\n\nPupil\tYear\tForm\nLee, Ann\t5\t5A', 'Ann Lee', '5A'],
  ['Name,Year,Class\n"Tom Reed, Jr.",5,A', 'Tom Reed, Jr.', '5 A'],
  ['Student,Grade\nAnn Lee,5.0', 'Ann Lee', '5'],
  ['Name;Vorname;Klasse\nMüller;Jörg;5b', 'Jörg Müller', '5b'],
  ['NOM;Prénom;Classe\nRoy;Émile;CM2', 'Émile Roy', 'CM2'],
  ['Apellido 1,Apellido 2,Nombre,Curso\nGil,Paz,Ana,3º', 'Ana Gil Paz', '3º'],
  ['Фамилия,Имя,Класс\nЛи,Анна,5А', 'Анна Ли', '5А'],
  ['姓,名,学年,組\n森,花子,5,2', '森花子', '5 2'],
])('the list %j gives its name and group', async (file, fullName, group) => {
  expect(await read(file)).toMatchObject([{ fullName, group, cardNumber: null }]);
});

test('a file from Excel on Windows keeps its letters', async () => {
  const file = iconv.encode('Vorname;Nachname\r\nJörg;Müller\r\n;\r\n', 'windows-1252');
  expect(await read(file)).toMatchObject([{ fullName: 'Jörg Müller' }]);
});

test('a workbook is read from the sheet with the list, and a card keeps its zeros', async () => {
  const text = (index: number) => `<c t="s"><v>${index}</v></c>`;
  const sheets = {
    Notes: `<row>${text(3)}</row>`,
    List: `<row>${text(0)}${text(1)}</row><row>${text(2)}<c s="2"><v>42</v></c></row>`,
  };
  const strings = ['Name', 'Card no.', 'Ann Lee', 'Autumn'].map((words) => `<t>${words}</t>`);
  const people = await read(await workbookOf(sheets, strings));
  expect(people).toMatchObject([{ fullName: 'Ann Lee', cardNumber: '00042' }]);
});

test('a bad email or a rounded card is left out with a warning, and a dash is nothing', async () => {
  const [ann, bo] = await read('Name,Email,Card\nAnn Lee,at home,1.23457E+12\nBo Ek,n/a,-');
  expect(ann).toMatchObject({ email: null, cardNumber: null, warnings: [{}, {}] });
  expect(bo).toMatchObject({ email: null, cardNumber: null, warnings: [] });
});

test('a list past the limit, or with nobody in it, is refused', async () => {
  await expect(read(`Name\n${'Ann Lee\n'.repeat(5001)}`)).rejects.toThrow('import.tooLarge');
  await expect(read('Name,Class\n')).rejects.toThrow('import.nobody');
});

test('screen names are easy to type, and keep their script', () => {
  const names = ['Ann Lee', 'Ann Lee', 'Zoë O’Neill-Løkke', 'Андрей Ли', '森 花子'];
  expect(names.map(screenNameMaker(['ANN.LEE2']))).toEqual([
    'ann.lee',
    'ann.lee3',
    'zoe.oneill.lokke',
    'андрей.ли',
    '森花子',
  ]);
});

test('any names give screen names that are allowed and differ', () => {
  const names = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('a', 'A2', '@')));
  const property = fc.property(names, (fullNames) => {
    const made = fullNames.map(screenNameMaker([]));
    for (const name of made) expect(screenName.parse(name)).toBeTruthy();
    expect(new Set(made.map(screenNameKey)).size).toBe(made.length);
  });
  fc.assert(property, { seed: 5 });
});
