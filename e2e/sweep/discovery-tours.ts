import { OPERATOR } from '../../dist/base/access.js';
import type { Library } from '../library.js';
import { fillLibrary, LONG_TITLE, LONG_WORD } from './full-library.js';
import { refused, shown, type Tour } from './scene.js';

/** List 1 is shown and list 2 is not. User 1 has a private list, and wishes 1 to 4. */
async function prepare(library: Library) {
  await fillLibrary(library);
  const { lists, wishes, users, welcome } = library;
  await welcome.update(OPERATOR, { heading: LONG_WORD, welcome: `${LONG_TITLE}\n${LONG_WORD}` });
  await lists.add(OPERATOR, { name: LONG_WORD, note: LONG_TITLE, isShown: true });
  await lists.addBooks(OPERATOR, 1, [1, 2, 3, 5, 6]);
  await lists.add(OPERATOR, { name: 'Class 5A', note: null, isShown: false });

  const member = await users.get(OPERATOR, 1);
  for (const id of [1, 2, 3]) await lists.own.add(member, id);
  for (const title of ['Robinson', LONG_TITLE, LONG_WORD, 'Momo']) {
    await wishes.ask(member, {
      title,
      isbn: title === 'Robinson' ? '9780441172719' : null,
      note: LONG_WORD,
    });
  }
  await wishes.answer(OPERATOR, 2, 1, { state: 'here', answer: null, bookId: 1 });
  await wishes.answer(OPERATOR, 3, 1, { state: 'declined', answer: LONG_WORD, bookId: null });
  await wishes.answer(OPERATOR, 4, 1, { state: 'ordered', answer: null, bookId: null });
}

export const DISCOVERY_TOURS: Tour[] = [
  {
    name: 'lists and wishes, as a member sees them',
    as: { screenName: 'maximiliane.wolfeschlegelsteinhausen' },
    prepare,
    scenes: [
      shown('The home page, with a list and news', '/'),
      shown('Lists', '/lists'),
      shown('A list', '/lists/1'),
      shown('A list, for printing', '/lists/1?printable=true'),
      shown('One’s own list', '/lists/mine'),
      shown('One’s own wishes', '/wishes'),
      shown('Asking for a book', '/wishes/new?q=Momo'),
      refused('A refused wish', '/wishes', { isbn: '123' }),
    ],
  },
  {
    name: 'lists, wishes and shelves, as an admin sees them',
    as: 'admin',
    prepare,
    scenes: [
      shown('The home page, with a wish that waits', '/'),
      shown('Lists', '/lists'),
      shown('An empty list that is not shown', '/lists/2'),
      shown('A new list', '/lists/new'),
      shown('Editing a list', '/lists/1/edit'),
      shown('Adding books to a list', '/lists/add?books=1,2'),
      refused('Adding books to no list', '/lists/add', { books: '1,2' }),
      shown('Wishes', '/wishes'),
      shown('Answering a wish', '/wishes/1/answer'),
      refused('Declining without a word', '/wishes/1/answer', {
        outcome: 'declined',
        version: '1',
      }),
      shown('The home page’s shelves', '/shelves'),
      refused('A subject that no book has', '/shelves', { shelf: 'subject', tag: 'Zebras' }),
      shown('The welcome', '/welcome'),
    ],
  },
];
