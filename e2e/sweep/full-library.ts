// A library with some of everything, and with names as long and awkward as real ones get.
import { Readable } from 'node:stream';
import { expect } from '@playwright/test';
import { OPERATOR } from '../../dist/base/access.js';
import { picture } from '../../test/samples/pictures.js';
import type { Library } from '../library.js';

export const LONG_TITLE =
  'The Life and Strange Surprizing Adventures of Robinson Crusoe, of York, Mariner: Who Lived ' +
  'Eight and Twenty Years, All Alone in an Un-inhabited Island on the Coast of America';
export const LONG_WORD = 'Donaudampfschifffahrtsgesellschaftskapitänswitwenrentenverordnung';
const LONG_PLACE = 'Reading room behind the caretaker’s office, second floor';
const LONG_GROUP = 'Wednesday afternoon reading circle';
export const ISBN = '9780306406157';

const SPREADSHEET = `Title,Author,ISBN,Where the last librarian kept it
"${LONG_TITLE} II",Daniel Defoe,9.78031E+12,Hall
${LONG_WORD} II,Bo Ek,,Attic
,Cy Fo,,Hall
`;

/** Books 1 to 3 are the awkward ones, and book 4 is deleted. Copies C1 to C5 have ids 1 to 5. */
async function addBooks({ books, covers, deletion, addBook, addClassics }: Library) {
  const copies = (...barcodes: string[]) =>
    barcodes.map((barcode) => ({ barcode, place: LONG_PLACE }));
  const bytes = await picture(200, 300).jpeg().toBuffer();
  const crusoe = await covers.saveWith({ bytes }, (cover) =>
    addBook('Robinson Crusoe', { ...cover, copies: copies('C1', 'C2', 'C3') }),
  );
  await books.update(OPERATOR, crusoe.id, crusoe.version, {
    title: LONG_TITLE,
    subtitle: 'With an Account How He Was at Last as Strangely Deliver’d by Pyrates',
    authors: ['Daniel Defoe', 'Maria de los Ángeles Fernández-Castellanos y Villaverde'],
    credits: [
      { name: 'Maria de los Ángeles Fernández-Castellanos y Villaverde', role: 'translator' },
    ],
    publisher: 'W. Taylor at the Ship in Pater-Noster-Row',
    year: 1719,
    isbn: ISBN,
    language: 'en',
    pages: 364,
    series: 'The Great Illustrated Library of Voyages and Shipwrecks',
    seriesNumber: '12',
    tags: ['Adventure', 'Castaways and their islands in the eighteenth century'],
    description: `A sailor is wrecked.\n\nhttps://example.org/${'notes'.repeat(20)}`,
    callNumber: '823.5 DEF 1719 c.1',
    extra: { 'Given to the library by': 'The parents’ club', 'General note': 'With a map.' },
  });
  const unbroken = { authors: [LONG_WORD], publisher: LONG_WORD, series: LONG_WORD };
  await addBook(LONG_WORD, { ...unbroken, tags: [LONG_WORD], copies: copies('C4') });
  await addBook('ألف ليلة وليلة (1835)', { authors: ['曹雪芹'], copies: copies('C5') });
  const gone = await addBook(`${LONG_WORD}, ${LONG_TITLE}`);
  await deletion.ofBook(OPERATOR, gone.id, gone.version);
  await addClassics();
}

/** User 1 is the member, with a late loan and a hold. User 2 has a book set aside. */
async function addPeopleAndLoans({ addUser, users, lending }: Library) {
  const member = await addUser('maximiliane.wolfeschlegelsteinhausen', 'member', {
    fullName: 'Maximiliane Wolfeschlegelsteinhausen-Bergerdorff',
    email: 'maximiliane.wolfeschlegelsteinhausen@parents.elm-street.example.org',
    cardNumber: 'M1',
    group: LONG_GROUP,
  });
  const ben = await addUser('ben', 'member', { fullName: 'Ben Ek', cardNumber: 'M2', group: '5A' });
  await users.setStatus(OPERATOR, (await addUser('花子')).id, 'pending');

  const lend = (copyId: number, { screenName }: typeof ben, dueDay: string) =>
    lending.loans.importLoan(OPERATOR, { copyId, borrower: screenName, dueDay });
  await lend(1, member, '2020-05-05');
  await lend(4, ben, '2020-05-05');
  await lending.holds.place(OPERATOR, 2, member.id);
  await lending.loans.lend(OPERATOR, { copyId: 5, userId: member.id, override: ['overdue'] });
  await lending.holds.place(OPERATOR, 3, ben.id);
  await lending.loans.takeBack(OPERATOR, 5);
}

export async function fillLibrary(library: Library) {
  await library.preferences.update(OPERATOR, {
    name: 'St Bartholomew’s Community Primary School Library',
    registration: 'approval',
  });
  await addBooks(library);
  await addPeopleAndLoans(library);
  await library.stockTakes.start(OPERATOR, 1);
  await library.stockTakes.scan(OPERATOR, 1, ['C2', 'C4', 'NOT-ONE-OF-OURS-0123456789']);
}

/** Import 1 is done, 2 and 4 (MARC) await their choices, and 3 is queued for good. */
export async function addImports({ exchange: { uploads, imports }, jobs }: Library) {
  const upload = () =>
    uploads.receive(OPERATOR, `${LONG_WORD}.csv`, Readable.from([Buffer.from(SPREADSHEET)]));
  await uploads.start(OPERATOR, (await upload()).id);
  const state = async () => (await imports.get(OPERATOR, 1)).state;
  await expect.poll(state, { timeout: 60_000, intervals: [100] }).toBe('done');
  await jobs.stop();
  await upload();
  await uploads.start(OPERATOR, (await upload()).id);
  const marc = Buffer.from('=LDR  00000nam\n=245  00$aLes Misérables', 'latin1');
  await uploads.receive(OPERATOR, 'records.mrk', Readable.from([marc]));
}
