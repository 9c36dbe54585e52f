import { expect, test } from 'vitest';
import { discoverySite } from '../../../test/support/discovery.js';
import { submit } from '../../../test/support/forms.js';
import { PASSWORD } from '../../../test/support/library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY } from '../../base/clock.js';

const ASK = 'Ask the library to get it';
const ANSWER = '/wishes/:id/answer';

test('a visitor who finds nothing is led through sign-in, with the words kept', async () => {
  const { visitor } = await discoverySite();
  const offer = (await visitor.get('/books?q=zoë+%26+dragons')).link(ASK)!;
  const login = await visitor.follow(await visitor.get(offer));
  const signedIn = await submit(visitor, login, '/login', {
    screenName: 'ann',
    password: PASSWORD,
  });
  const form = await visitor.follow(signedIn);
  expect(form.values().title).toBe('zoë & dragons');

  const own = await visitor.follow(await submit(visitor, form, '/wishes'));
  expect(own.texts('li').at(-1)).toContain('zoë & dragons Not answered yet');
});

test('the offer stands beside near matches, but not beside the book itself', async () => {
  const { visitor } = await discoverySite();
  const near = await visitor.get('/books?q=heidy');
  expect([near.texts('cite'), near.link(ASK)]).toEqual([['Heidi'], '/wishes/new?q=heidy']);
  for (const q of ['heidi', 'B000003']) {
    const page = await visitor.follow(await visitor.get(`/books?q=${q}`));
    expect([page.text().includes('Heidi'), page.link(ASK)], q).toEqual([true, undefined]);
  }
});

test('staff see a count, and decline only with a word, which the member is shown', async () => {
  const { ann, librarian, clock, wishes } = await discoverySite();
  await ann.post('/wishes', { title: 'Dune' });
  expect((await librarian.get('/')).texts('h2')).toContain('1 wish waits for an answer');
  expect((await ann.get('/')).text()).not.toContain('for an answer');

  const page = await librarian.get((await librarian.get('/wishes')).link('Answer')!);
  const silent = await submit(librarian, page, ANSWER, { outcome: 'declined' });
  expect(silent.fieldErrors().answer).toContain('Tell the member why');
  await submit(librarian, page, ANSWER, { outcome: 'declined', answer: 'Out of print' });
  for (const path of ['/', '/account/loans', '/wishes']) {
    expect((await ann.get(path)).text(), path).toContain(
      'Dune Declined From the library: Out of print',
    );
  }
  expect((await librarian.get('/')).text()).not.toContain('for an answer');
  expect((await submit(librarian, page, ANSWER, { outcome: 'ordered' })).status).toBe(409);

  clock.advance(15 * DAY);
  expect([await wishes.news(ann.user), await wishes.own(ann.user)]).toMatchObject([
    [],
    [{ id: 1 }],
  ]);
});

test('staff tie a wish to a book, which it follows through a merge', async () => {
  const { ann, librarian, selection, deletion } = await discoverySite();
  await ann.post('/wishes', { title: 'the Swiss girl' });
  const page = await librarian.get('/wishes/1/answer?q=heidy');
  expect(page.texts('label')).toContain('It has arrived: Heidi');
  expect((await submit(librarian, page, ANSWER, { outcome: 99 })).text()).toContain('been deleted');
  await submit(librarian, page, ANSWER, { outcome: 3 });
  expect((await ann.get('/')).link('See “Heidi”')).toBe('/books/3-heidi');

  await selection.merge(OPERATOR, 2, 3);
  expect((await ann.get('/')).link('See “Kim”')).toBe('/books/2-kim');
  await deletion.ofBooks(OPERATOR, [2]);
  expect((await ann.get('/')).text()).not.toContain('arrived');
  expect((await ann.get('/wishes')).text()).toContain('has since left the catalogue');
});

test('a member sees and withdraws only their own', async () => {
  const { ann, librarian, signedIn } = await discoverySite();
  const ben = await signedIn('member', 'ben');
  await ann.post('/wishes', { title: 'Dune' });
  const answering = await librarian.get('/wishes/1/answer');

  expect((await ben.get('/wishes')).text()).not.toContain('Dune');
  expect((await ben.post('/wishes/1/withdraw')).status).toBe(404);
  expect((await ann.follow(await ann.post('/wishes/1/withdraw'))).texts('cite')).toEqual([]);
  const late = await librarian.follow(await submit(librarian, answering, ANSWER));
  expect(late.notice()).toContain('withdrawn');
});

test('a wish is refused if it is empty, a repeat, in the catalogue, or one too many', async () => {
  const { ann, addBook, welcome, wishes } = await discoverySite();
  await addBook('Dune', { isbn: '9780306406157' });
  await welcome.update(OPERATOR, { mostWishes: 2 });
  const problem = async (fields) => (await ann.post('/wishes', fields)).texts('.error-summary')[0];

  expect(await problem({ title: ' ' })).toContain('Fill in “Title and author”');
  expect(await problem({ title: 'X', isbn: '123' })).toContain('An ISBN has 10 digits');
  expect(await problem({ title: '0-306-40615-2' })).toContain('this ISBN: “Dune”');
  await ann.post('/wishes', { title: 'Momo' });
  expect(await problem({ title: 'MOMO' })).toContain('asked for this already');
  const atOnce = await Promise.all(['A', 'B', 'C'].map((title) => problem({ title })));
  expect(atOnce.filter((text) => text?.includes('2 wishes waiting'))).toHaveLength(2);
  expect(await wishes.own(ann.user)).toHaveLength(2);
});

test('wishes that are turned off are out of sight, and are kept', async () => {
  const { ann, librarian, welcome } = await discoverySite();
  await ann.post('/wishes', { title: 'Dune' });
  await welcome.update(OPERATOR, { takesWishes: false });

  for (const path of ['/', '/books?q=zebra', '/lists', '/loans', '/account/loans']) {
    expect((await librarian.get(path)).body, path).not.toMatch(/wish/i);
  }
  for (const path of ['/wishes', '/wishes/new', '/wishes/1/answer']) {
    expect((await librarian.get(path)).status, path).toBe(404);
  }
  expect((await ann.post('/wishes', { title: 'Momo' })).status).toBe(404);
  await welcome.update(OPERATOR, { takesWishes: true });
  expect((await ann.get('/wishes')).texts('cite')).toEqual(['Dune']);
});
