import { expect, test, vi } from 'vitest';
import { ISBNS, tooManyRequests } from '../../../../test/peers/isbn-server.js';
import { lookupSite } from '../../../../test/support/lookup-site.js';
import { OPERATOR } from '../../../base/access.js';

const [ISBN, OTHER] = ISBNS;

async function scanningSite() {
  const site = await lookupSite();
  const scan = (isbn: string) => site.librarian.post('/scan', { isbn, place: 'Hall' });
  const lists = () => site.lookup.scans.overview(OPERATOR);
  const open = async () => (await lists()).open.scans;
  const asked = () => vi.waitFor(() => expect(site.service.requests).not.toEqual([]), 20_000);
  return { ...site, scan, lists, open, asked };
}

test('a scan becomes a book with its cover, and a copy at the place', async () => {
  const { service, scan, jobs, books, librarian } = await scanningSite();
  service.addEdition(ISBN, 'Tides');
  expect((await scan(ISBN)).location).toBe('/scan?place=Hall');
  await jobs.runDue();

  expect(await books.withIsbn(ISBN)).toMatchObject([
    { cover: expect.any(String), changedBy: 'librarian', copies: [{ place: 'Hall' }] },
  ]);
  expect((await librarian.get('/scan')).texts('cite')).toEqual(['Tides']);
});

test('a double scan counts once, and a later one asks whether it is another copy', async () => {
  const { service, scan, jobs, books, clock, open, librarian } = await scanningSite();
  service.addEdition(ISBN, 'Tides');
  await scan(ISBN);
  await scan('0306406152');
  clock.advance(5000);
  await scan(ISBN);
  await jobs.runDue();
  expect(await books.withIsbn(ISBN)).toMatchObject([{ copies: [{}] }]);

  const [again, ...more] = await open();
  expect([again.state, more]).toEqual(['known', []]);
  const presses = await Promise.all([1, 2].map(() => librarian.post(`/scan/${again.id}/copies`)));
  expect(presses.map(({ status }) => status).sort()).toEqual([303, 409]);
  expect(await books.withIsbn(ISBN)).toMatchObject([{ copies: [{}, { place: 'Hall' }] }]);
});

test('a book that is added by hand during its look-up is not added twice', async () => {
  const { service, scan, jobs, books, addBook, open, asked } = await scanningSite();
  service.addEdition(ISBN, 'Tides');
  const release = service.hold(ISBN);
  await scan(ISBN);
  const running = jobs.runDue();
  await asked();
  await addBook('Tides', { isbn: ISBN });
  release();
  await running;
  expect(await books.count()).toBe(1);
  expect(await open()).toMatchObject([{ state: 'known' }]);
});

test('a busy service is asked again when it says, and after three times it is a miss', async () => {
  const { service, scan, jobs, clock, lists, librarian } = await scanningSite();
  for (let i = 0; i < 3; i++) service.answerOnce(ISBN, tooManyRequests('30'));
  await scan(ISBN);
  for (const waiting of [1, 1, 0]) {
    await jobs.runDue();
    expect((await lists()).waiting.count).toBe(waiting);
    clock.advance(30_000);
  }
  expect(service.requests).toHaveLength(3);
  expect((await librarian.get('/scan/list')).text()).toContain('has had too many requests');
});

test('misses are kept, and those with an ISBN can be tried again', async () => {
  const { service, scan, jobs, books, open, librarian } = await scanningSite();
  for (const code of [ISBN, OTHER, '036000291452']) await scan(code);
  await jobs.runDue();
  expect(await open()).toHaveLength(3);

  service.addEdition(OTHER, 'Birds');
  const page = await librarian.follow(await librarian.post('/scan/retries'));
  expect(page.notice()).toBe('2 misses are being looked up again.');
  await jobs.runDue();
  expect(await books.count()).toBe(1);

  const [notIsbn] = await open();
  await librarian.post(`/scan/${notIsbn.id}/delete`);
  expect(await open()).toMatchObject([{ code: ISBN }]);
});

test('a miss is mended on the book form, and its twin then offers a copy', async () => {
  const { scan, jobs, books, open, clock, librarian } = await scanningSite();
  await scan(ISBN);
  clock.advance(5000);
  await scan(ISBN);
  await jobs.runDue();

  const form = await librarian.get((await librarian.get('/scan')).link('Type it in')!);
  expect((await librarian.post('/books/looked-up', form.values())).status).toBe(422);
  const saved = await librarian.post('/books/looked-up', { ...form.values(), title: 'Tides' });
  expect(saved.location).toBe('/scan?place=Hall');
  expect(await books.withIsbn(ISBN)).toMatchObject([{ copies: [{ place: 'Hall' }] }]);
  expect(await open()).toMatchObject([{ state: 'known', book: { title: 'Tides' } }]);
});

test('a scanned book can be deleted, and its scan goes with it', async () => {
  const { service, scan, jobs, books, lists } = await scanningSite();
  service.addEdition(ISBN, 'Tides');
  await scan(ISBN);
  await jobs.runDue();
  const [book] = await books.withIsbn(ISBN);
  await books.remove(OPERATOR, book.id, book.version);
  expect((await lists()).added.count).toBe(0);
});

test('an empty or endless scan is refused, to the page’s script too', async () => {
  const { scan, librarian } = await scanningSite();
  expect((await scan(' ')).status).toBe(422);
  const accept = 'application/json';
  const answer = await librarian.post('/scan', { isbn: '9'.repeat(65) }, { accept });
  expect(answer.json()).toEqual({ text: expect.stringContaining('64'), isProblem: true });
});

test('scans that waited in the page all count: A, B, A, and A again later', async () => {
  const { scan, librarian, lists } = await scanningSite();
  for (const isbn of [ISBN, OTHER, ISBN]) await scan(isbn);
  await librarian.post('/scan', { isbn: ISBN, isDouble: 'false' });
  await librarian.post('/scan', { isbn: ISBN, isDouble: 'true' });
  expect((await lists()).waiting.count).toBe(4);
});

test('a scanner on another keyboard layout is understood, and told of', async () => {
  const { scan, librarian, lists } = await scanningSite();
  const page = await librarian.follow(await scan('çè_à"à-\'à-&(è'));
  expect(page.notice()).toMatch(/Read as 9780306406157.*keyboard layout/);
  expect((await lists()).waiting.scans).toMatchObject([{ code: '9780306406157' }]);
});
