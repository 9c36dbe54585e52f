import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { bookFields } from '../../catalogue/fields/book-fields.js';
import { formatRecord } from '../../formats/marc/iso2709.js';
import { showRecord } from '../../formats/marc/record.js';
import { draftOfRecord } from '../reading/marc-entry.js';
import { recordOf } from './write.js';

const hasYaz = !spawnSync('yaz-marcdump', ['-V']).error;
const exported = (book: object) =>
  recordOf('marc', { ...bookFields.empty, id: 1, addedAt: 0, stamp: 'v1', copies: [], ...book });

test.each([
  ['The Tides', null, '04'],
  ['“A ‘tide’”', 'en-GB', '04'],
  ['L’été', 'fr', '02'],
  ['Die Flut', 'de', '04'],
  ['Die Trying', 'en', '00'],
  ['“Tides”', 'en', '00'],
  ['The ?', 'en', '00'],
])('245 of %s (%s) has the indicators %s', (title, language, indicators) => {
  expect(showRecord(exported({ title, language }))).toContain(`245 ${indicators} $a ${title}`);
});

const credits = [
  { name: 'Ana García Márquez', filedAs: 'García Márquez, Ana' },
  { name: 'Mao Dun', filedAs: 'Mao, Dun', role: 'translator' },
  { name: 'Harbour Society', filedAs: 'Harbour Society', role: 'editor' },
];
const book = {
  title: 'The <<Tides>>',
  authors: credits.map(({ name }) => name),
  credits,
  tags: ['general'],
  extra: { 'General note': 'Maps', 'Contents note': 'Ebb', 'Audience note': '9+', Donor: 'Ann' },
};

test('roles, filing forms, notes and what a librarian typed are read back', () => {
  const { title, authors, credits, tags, extra } = draftOfRecord(exported(book));
  expect({ title, authors, credits, tags, extra: Object.fromEntries(extra) }).toEqual(book);
});

test.skipIf(!hasYaz)('yaz finds them in their fields', () => {
  const input = formatRecord(exported(book));
  const { stdout } = spawnSync('sh', ['-c', 'cat | yaz-marcdump /dev/stdin'], { input });
  expect(String(stdout).split('\n')).toEqual(
    expect.arrayContaining([
      '100 1  $a García Márquez, Ana',
      '245 16 $a The <<Tides>>',
      '500    $a Maps',
      '505 0  $a Ebb',
      '521    $a 9+',
      '590    $3 Donor $a Ann',
      '700 1  $a Mao, Dun $g Mao Dun $e translator $4 trl',
    ]),
  );
});
