import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LANGUAGES } from '../../../base/languages.js';
import { NO_EXTRAS } from '../../../platform/preferences/service.js';
import { guessColumns, startsWithPerson } from './columns.js';
import { HEADINGS, MEANINGS } from './headings.js';
import { KNOWN_HEADINGS, meaningOf } from './meanings.js';
import { peopleIn } from './person.js';
import { readClassList } from './read.js';

async function read(file: string) {
  const { table } = await readClassList(Buffer.from(file));
  const noHeader = startsWithPerson(table);
  return peopleIn(table, { columns: guessColumns(table), group: null, noHeader });
}

test('at least 30 languages have headings, and none means two things', () => {
  const languages = Object.values(HEADINGS);
  expect(languages.length).toBeGreaterThanOrEqual(30);
  for (const language of languages) expect(language.split('|')).toHaveLength(MEANINGS.length);
  expect(KNOWN_HEADINGS.filter(([key, meaning]) => meaningOf(key) !== meaning)).toEqual([]);
});

test.each([
  'Nume;Prenume;Clasa\nLee;Ann;5A',
  'Jméno;Příjmení;Třída\nAnn;Lee;5A',
  'Επώνυμο,Όνομα,Τμήμα\nLee,Ann,5A',
  'שם פרטי,שם משפחה,כיתה\nAnn,Lee,5A',
  'No,Nama Siswa,Kelas\n1,Ann Lee,5A',
])('the headings of %j are known', async (file) => {
  expect(await read(file)).toMatchObject([{ fullName: 'Ann Lee', group: '5A' }]);
});

const ANN = { fullName: 'Ann Lee', group: '5A', cardNumber: '00042', email: 'a@example.org' };
const ROWS = '00042,Lee,Ann,F,2015-03-04,5A,a@example.org\n00043,Ek,Bo,M,2015-05-06,5B,';

test.each([ROWS, `Xa,Xb,Xc,Xd,Xe,Xf,Xg\n${ROWS}`])('%j is read by its content', async (file) => {
  expect(await read(file)).toMatchObject([ANN, { fullName: 'Bo Ek', group: '5B' }]);
});

test.each([
  'Ann Lee\nBo Ek',
  'Lee,Ann\nEk,Bo',
  'Ann Lee,5A\nBo Ek,5A',
  '1,Ann Lee,Choir\n2,Bo Ek,Choir',
  'Ann Lee,a@example.org\nBo Ek,b@example.org',
  'Ann Lee,Student,a@example.org\nBo Ek,Student,b@example.org',
])('the first person of %j is not taken for headings', async (file) => {
  expect(await read(file)).toMatchObject([{ fullName: 'Ann Lee' }, { fullName: 'Bo Ek' }]);
});

test('a phone number or a row’s number is no card', async () => {
  const people = await read('Name,Xa,Xb\nAnn Lee,1,0171 5550001\nBo Ek,2,0171 5550002');
  expect(people.map(({ cardNumber }) => cardNumber)).toEqual([null, null]);
});

test.each([
  'Leerlingnummer;Roepnaam;Tussenvoegsel;Achternaam;Klas\n501;Jan;van der;Berg;2A\n502;Els;de;Vos;2A',
  'Achternaam;Tussenvoegsel;Voornaam\nBerg;van der;Jan\nVos;de;Els',
])('a Dutch name keeps its prefix: %j', async (file) => {
  expect(await read(file)).toMatchObject([
    { fullName: 'Jan van der Berg' },
    { fullName: 'Els de Vos' },
  ]);
});

test('OneRoster’s users come with their grade, less those who have left', async () => {
  const people = await read(
    'sourcedId,status,dateLastModified,enabledUser,orgSourcedIds,role,username,userIds,givenName,' +
      'familyName,middleName,identifier,email,sms,phone,agentSourcedIds,grades,password\n' +
      'u1,,,true,s1,student,dfox,,Di,Fox,,9001,,,,,05,\n' +
      'u2,tobedeleted,,false,s1,student,egray,,Ed,Gray,,9002,,,,,05,',
  );
  expect(people).toMatchObject([
    { fullName: 'Di Fox', group: '05', cardNumber: '9001', screenName: 'dfox' },
    { fullName: 'Ed Gray', problem: { key: 'accounts.row.inactive' } },
  ]);
  expect(people[0].problem).toBeUndefined();
});

test('Koha’s patrons come with their card, category and login', async () => {
  const file =
    'cardnumber,surname,firstname,zipcode,email,branchcode,categorycode,userid,password\n' +
    '00042,Lee,Ann,12345,a@example.org,CPL,5A,alee,secret';
  expect(await read(file)).toMatchObject([{ ...ANN, screenName: 'alee' }]);
});

test('SLiMS’s members are known with or without a header', async () => {
  const row = (id: string, name: string) =>
    `"${id}","${name}","0","Siswa","","Jl. Laut 1","57100","SMA 1","","","","","","2024-07-01","2024-07-01","2025-07-01","",""`;
  const rows = `${row('M01', "Sri O\\'Wati")}\n${row('M02', 'Budi')}`;
  for (const header of ['', '"member_id","member_name","gender","member_type_name",\n']) {
    expect(await read(header + rows)).toMatchObject([
      { cardNumber: 'M01', fullName: "Sri O'Wati", group: 'Siswa' },
      { cardNumber: 'M02', fullName: 'Budi' },
    ]);
  }
});

test('a row of totals is nobody, and a card number with separators gets a warning', async () => {
  expect(await read('Name;Card number\nAnn Lee;1,001\nBo Ek;1002\nTotal;2003')).toMatchObject([
    { cardNumber: '1,001', warnings: [{ key: 'accounts.row.grouped' }] },
    { warnings: [] },
    { problem: { key: 'accounts.row.total' } },
  ]);
});

async function fieldsOf(file: string) {
  const { table } = await readClassList(Buffer.from(file));
  const turnedOn = { hasPhoneAndNote: true, hasMemberships: true, borrowerTypes: ['Teacher'] };
  return guessColumns(table, { ...NO_EXTRAS, ...turnedOn });
}

test.each([
  'Member no;Name;Mobile;Paid until',
  'N.º de sócio;Nome;Telemóvel;Quota paga até',
  'Nº de associado;Nome;Celular;Validade',
  '회원 번호;이름;연락처;만료일',
  '회원번호;성명;휴대전화;유효기간',
])('a club’s list that is headed %j is understood', async (header) => {
  const fields = await fieldsOf(`${header}\nM1;Ann Lee;912345678;2027-03-31`);
  expect(fields).toEqual(['cardNumber', 'fullName', 'phone', 'memberUntil']);
});

const wordsOf = (language: string) => `messages/${language}/people/users.json`;

test.each(LANGUAGES.filter((language) => existsSync(wordsOf(language))))(
  'what a person’s form calls a field in %s is a heading for it',
  async (language) => {
    const words = JSON.parse(readFileSync(wordsOf(language), 'utf8'));
    // prettier-ignore
    const fields = [
      'screenName', 'fullName', 'group', 'cardNumber', 'borrowerType', 'phone', 'memberUntil', 'note',
    ];
    const header = fields.map((field) => words[`users.fields.${field}`]).join(';');
    expect(await fieldsOf(`${header}\n${fields.map(() => '#1').join(';')}`)).toEqual(fields);
  },
);

test.each([
  ['만료일', '27.06.30', '2027-06-30'],
  ['만료일', '27/3/5', '2027-03-05'],
  ['만료일', '03/04/2027', null],
  ['Gültig bis', '27.06.30', '2030-06-27'],
])('under %s, %s is %s', async (heading, typed, memberUntil) => {
  const { table } = await readClassList(Buffer.from(`Name;${heading}\nAnn Lee;${typed}`));
  const people = peopleIn(table, {
    columns: ['fullName', 'memberUntil'],
    group: null,
    noHeader: false,
  });
  expect(people).toMatchObject([{ memberUntil }]);
});
