import { expect, test } from 'vitest';
import { deskOf } from '../../../test/support/lent-books.js';
import { testSite } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { MINUTE } from '../../base/clock.js';

const ISBN = '9780306406157';

/** A stock-take of the Hall, where each title has one copy with the barcode given. */
async function counting(shelf: Record<string, string>) {
  const site = await testSite();
  const add = (title, copy) => site.addBook(title, { copies: [{ place: 'Hall', ...copy }] });
  const shelved = {};
  for (const [title, barcode] of Object.entries(shelf))
    shelved[title] = await add(title, { barcode });

  const librarian = await site.signedIn('librarian');
  const [{ id: place }] = await site.places.all();
  const start = () => librarian.post('/stock-take', { place });
  const { location: path } = await start();
  const post = async (action, fields = {}) =>
    librarian.follow(await librarian.post(`${path}/${action}`, fields));

  async function findings() {
    const rows = (await librarian.get(`${path}/findings.csv`)).body.trim().split('\r\n');
    return rows.slice(1).map((row) => row.split(',', 2).join(' '));
  }
  const scan = (...codes) => post('scans', { barcodes: codes.join('\r\n') });
  const copy = async (barcode) => (await site.copies.withBarcodes([barcode]))[0];
  return { ...site, ...deskOf(site), librarian, shelved, add, start, post, scan, findings, copy };
}

test('what is scanned is compared with what should be there', async () => {
  const { add, scan, findings, lend, librarian } = await counting({ Emma: '00042', Walden: '42' });
  await add('Tides', { barcode: 'T', place: 'Attic' });
  await add('Poems', { barcode: 'P', state: 'lost' });
  await add('Fables', { barcode: 'F', state: 'withdrawn' });
  await lend(await add('Kim', { barcode: 'K' }), librarian.user);
  await lend(await add('Out', { barcode: 'O' }), librarian.user);

  const page = await scan('00042', '00042', '', 'nope', 'K', 'P', ' t ');

  expect(page.texts('.count')).toEqual(['5 scanned, 1 missing']);
  expect(page.texts('p.warning').at(-1)).toBe('Misplaced Tides It belongs in “Attic”.');
  expect(await findings()).toEqual([
    'Misplaced T',
    'Found P',
    'Still on loan K',
    'Unknown nope',
    'Missing 42',
  ]);
});

test('a copy that is added or lent meanwhile is not missing', async () => {
  const site = await counting({ Emma: 'E', Walden: 'W' });
  site.clock.advance(MINUTE);
  await site.add('Tides', { barcode: 'T' });
  await site.lend(site.shelved.Emma, site.librarian.user);
  await site.takeBack(site.shelved.Emma);

  expect(await site.findings()).toEqual(['Missing W']);
});

test('each scan of an ISBN counts another copy, and never one from elsewhere', async () => {
  const { addBook, scan, findings } = await counting({ Emma: 'E' });
  const copies = [
    { barcode: 'A', place: 'Attic' },
    { barcode: 'H1', place: 'Hall' },
    { barcode: 'H2', place: 'Hall' },
  ];
  await addBook('Tides', { isbn: ISBN, copies });

  await scan('E', ISBN);
  expect(await findings()).toEqual(['Missing H2']);
  await scan('0-306-40615-2', ISBN);
  expect(await findings()).toEqual([]);
});

test('a price that is scanned with the ISBN is left off', async () => {
  const { addBook, scan, findings } = await counting({ Emma: 'E' });
  await addBook('Tides', { isbn: ISBN, copies: [{ barcode: 'T', place: 'Hall' }] });

  await scan('E', `${ISBN}51299`);
  expect(await findings()).toEqual([]);
});

test('a finding is settled by correcting the catalogue, or by forgetting the scan', async () => {
  const { add, scan, post, findings, copy } = await counting({ Emma: 'E' });
  await add('Atlas', { barcode: 'A', place: 'Attic', state: 'reference' });
  await add('Poems', { barcode: 'P', state: 'lost' });
  await scan('E', 'A', 'P', 'nope');

  await post('accept', { barcode: 'A' });
  await post('accept', { barcode: 'P' });
  expect((await post('accept', { barcode: 'nope' })).status).toBe(409);
  await post('dismiss', { barcode: 'nope' });

  expect(await findings()).toEqual([]);
  expect(await copy('A')).toMatchObject({ place: 'Hall', state: 'reference' });
  expect(await copy('P')).toMatchObject({ state: 'available' });
});

test('only a copy that is still missing is marked as lost', async () => {
  const { scan, post, copy } = await counting({ Emma: 'E', Walden: 'W' });
  const ids = [(await copy('E')).id, (await copy('W')).id];
  await scan('E');

  expect((await post('lost', { ids })).notice()).toBe('One copy is marked as lost.');
  expect([(await copy('E')).state, (await copy('W')).state]).toEqual(['available', 'lost']);
});

test('a second start carries on; after the finish, the next begins afresh', async () => {
  const { scan, start, post, findings } = await counting({ Emma: 'E' });
  await Promise.all([scan('E'), scan('E')]);
  await start();
  expect(await findings()).toEqual([]);

  expect((await post('finish')).text()).toContain('Last counted on 2 March 2026');
  expect((await scan('E')).status).toBe(404);
  await start();
  expect(await findings()).toEqual(['Missing E']);
});

test('a list with a line that is no barcode comes back whole, and counts nothing', async () => {
  const { scan, findings } = await counting({ Emma: 'E' });
  const answer = await scan('E', 'x'.repeat(65));

  expect(answer.status).toBe(422);
  expect(answer.values().barcodes).toBe(`E\n${'x'.repeat(65)}`);
  expect(await findings()).toEqual(['Missing E']);
});

test('a book whose author SQL wrote as plain text is counted', async () => {
  const { db, findings } = await counting({ Emma: 'E' });
  await db.query.updateTable('books').set({ authors: 'Ann Lee' }).execute();

  expect(await findings()).toEqual(['Missing E']);
});

test('a copy that is marked as lost stays a finding, until the next stock-take', async () => {
  const { post, start, findings, copy, scan } = await counting({ Emma: 'E', Walden: 'W' });
  const page = await post('lost', { ids: [(await copy('E')).id, (await copy('W')).id] });
  expect(page.text()).toMatch(/Marked as lost.*Emma.*Walden/);
  await start();
  await scan('E');
  expect(await findings()).toEqual(['Found E', 'Marked as lost W']);

  await post('finish');
  await start();
  expect(await findings()).toEqual([]);
});

test('a scan in a large place compares only the last scans, and the whole is a click away', async () => {
  const { books, librarian, scan, post, clock } = await counting({ Emma: 'E' });
  const copies = Array.from({ length: 2000 }, (_, i) => ({ place: 'Hall', barcode: `S${i}` }));
  clock.advance(-MINUTE);
  await books.add(OPERATOR, { title: 'Atlas', copies });
  clock.advance(MINUTE);

  await scan('early', ...copies.slice(0, 199).map(({ barcode }) => barcode));
  const brief = await scan('late');
  expect(brief.texts('.count')).toEqual(['201 scanned']);
  expect(brief.texts('.rows code')).toEqual(['late']);

  const whole = await librarian.get(brief.link('Show what is missing, and all other findings'));
  expect(whole.texts('.count')).toEqual(['201 scanned, 1,802 missing']);
  expect(whole.texts('.rows code')).toEqual(['late', 'early']);
  expect(whole.body).toContain('/dismiss?findings=all');
  const after = await post('dismiss?findings=all', { barcode: 'late' });
  expect(after.texts('.rows code')).toEqual(['early']);
});
