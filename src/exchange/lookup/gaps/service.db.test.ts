import { expect, test } from 'vitest';
import { ISBNS, tooManyRequests } from '../../../../test/peers/isbn-server.js';
import { picture } from '../../../../test/samples/pictures.js';
import { submit } from '../../../../test/support/forms.js';
import { lookupSite } from '../../../../test/support/lookup-site.js';
import { OPERATOR } from '../../../base/access.js';
import { MINUTE } from '../../../base/clock.js';

const unavailable = (response) => response.writeHead(503).end();

async function withGaps(titles = ['Tides']) {
  const site = await lookupSite();
  for (const [i, title] of titles.entries()) {
    site.service.addEdition(ISBNS[i], title);
    await site.addBook(title, { isbn: ISBNS[i] });
  }
  const { gaps } = site.lookup;
  async function later(minutes = 0) {
    site.clock.advance(minutes * MINUTE);
    await site.jobs.runDue();
    return gaps.progress(OPERATOR);
  }
  return { ...site, gaps, later, start: () => gaps.start(OPERATOR, { books: [], importId: null }) };
}

test('only gaps are filled, and a cover that is there is not fetched', async () => {
  const { start, later, books, covers, service } = await withGaps(['Tides', 'Poems']);
  await books.update(OPERATOR, 1, 1, { year: 2005, authors: ['Bo Ek'] });
  const bytes = await picture().jpeg().toBuffer();
  const { cover } = await covers.saveWith({ bytes }, (named) =>
    books.update(OPERATOR, 2, 1, named),
  );

  expect([await start(), await later()]).toMatchObject([2, { filled: 2, waiting: 0 }]);
  expect(await books.getMany([1, 2])).toMatchObject([
    { year: 2005, authors: ['Bo Ek'], publisher: 'Harbour Press', cover: expect.any(String) },
    { year: 1999, authors: ['Ann Lee'], cover },
  ]);
  expect(service.requests.filter(({ url }) => url.pathname.startsWith('/b/'))).toHaveLength(1);
  expect(await start()).toBe(0);
});

test('an unknown ISBN, and one of another book, change nothing and are listed', async () => {
  const { start, later, addBook, books, librarian } = await withGaps([]);
  await addBook('Kim', { isbn: ISBNS[1] });
  await addBook('Emma');
  await start();
  expect(await later()).toMatchObject({ missed: 1, total: 1 });
  expect((await librarian.get('/gaps')).texts('.rows')[0]).toContain('does not know this ISBN');

  const other = await withGaps();
  await other.books.update(OPERATOR, 1, 1, { title: 'Harbour Lights' });
  await other.start();
  await other.later();
  expect((await other.librarian.get('/gaps')).text()).toContain('Its ISBN is that of “Tides”');
  expect([(await other.books.get(1)).cover, (await books.get(1)).version]).toEqual([null, 1]);
});

test('a 503 and a failed cover are tried again at once', async () => {
  const { service, find } = await withGaps();
  service.answerOnce('/api/books', unavailable);
  service.answerOnce('/b/id', (response) => response.destroy());
  expect(await find(ISBNS[0])).toMatchObject({ cover: expect.any(Buffer), reasons: [] });
});

test('a cover that keeps failing is fetched later, and the details do not wait for it', async () => {
  const { start, later, service, books } = await withGaps();
  for (let i = 0; i < 2; i++) service.answerOnce('/b/id', unavailable);
  await start();
  expect([await later(), await books.get(1)]).toMatchObject([
    { waiting: 1 },
    { year: 1999, cover: null },
  ]);
  expect([await later(11), await books.get(1)]).toMatchObject([
    { filled: 1 },
    { cover: expect.any(String) },
  ]);
});

test('a service that stays down is given up after three tries', async () => {
  const { start, later, service, librarian } = await withGaps();
  for (let i = 0; i < 6; i++) service.answerOnce('/api/books', unavailable);
  await start();
  await later();
  expect((await librarian.get('/gaps/progress')).json().text).toContain('error 503');
  const runs = [await later(), await later(11), await later(11)];
  expect(runs).toMatchObject([{ waiting: 1 }, { waiting: 1 }, { waiting: 0, missed: 1 }]);
});

test('a service that asks for a pause is left alone for that long', async () => {
  const { start, later, service } = await withGaps(['Tides', 'Poems']);
  service.answerOnce('/api/books', tooManyRequests('300'));
  await start();
  await later();
  expect([await later(4), service.requests.length]).toMatchObject([{ waiting: 2 }, 1]);
  expect(await later(2)).toMatchObject({ filled: 2 });
});

test('a run that the server’s stop cuts off carries on', async () => {
  const { start, later, service, jobs } = await withGaps(['Tides', 'Poems']);
  service.hold(ISBNS[1]);
  await start();
  jobs.start();
  await expect
    .poll(() => service.requests.some(({ url }) => url.href.includes(ISBNS[1])), {
      timeout: 20_000,
    })
    .toBe(true);
  await jobs.stop();
  jobs.start();
  await expect.poll(later, { timeout: 20_000 }).toMatchObject({ filled: 2 });
  await jobs.stop();
});

test('it is offered after an import, which can still be undone afterwards', async () => {
  const { librarian, exchange, later, books, service } = await withGaps();
  service.addEdition(ISBNS[1], 'Poems');
  await librarian.post('/import', {
    file: new File([`Title,ISBN\nPoems,${ISBNS[1]}\nKim`], 'a.csv'),
  });
  await exchange.uploads.start(OPERATOR, 1);
  await later();

  const offer = await librarian.get(
    (await librarian.get('/import/1')).link('Fill in covers and details'),
  );
  expect(offer.text()).toMatch(/One book with an ISBN lacks.*One book has no ISBN/);
  await submit(librarian, offer, '/gaps');
  expect(await later()).toMatchObject({ filled: 1, total: 1 });

  await exchange.imports.beginUndo(OPERATOR, 1);
  expect([(await exchange.imports.finishUndo(OPERATOR, 1)).kept, await books.count()]).toEqual([
    0, 1,
  ]);
});

test('it is offered for a selection, can be stopped, and needs a service', async () => {
  const { librarian, later, service, choose } = await withGaps(['Tides', 'Poems']);
  const offer = await librarian.follow(await librarian.get('/books/selection?action=fill&ids=2'));
  const running = await librarian.follow(await submit(librarian, offer, '/gaps'));
  const stopped = await librarian.follow(await submit(librarian, running, '/gaps/stop'));
  expect(stopped.notice()).toBe('Stopped. One book was still waiting.');
  expect([await later(), service.requests]).toMatchObject([{ total: 0 }, []]);

  await choose({ order: [] });
  expect((await librarian.post('/gaps')).texts('.error-summary')[0]).toContain('No ISBN service');
});
