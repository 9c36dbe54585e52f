import type { Actor } from '../../base/access.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import { mainAuthors } from '../../catalogue/fields/credits.js';
import type { Copy } from '../../catalogue/copies/copy.js';
import type { Borrower } from '../borrowers/borrower.js';
import { say, type Answer, type Offer, type Situation } from './answer.js';
import type { Handler } from './handle.js';
import type { Recognised } from './recognise.js';

const LIKE_A_CODE = /^(?=.*\d)\S+$/;

/** Acts on a scan that can mean only one thing, and otherwise asks. */
export async function answerScan(
  handle: Handler,
  found: Recognised,
  { actor, text, situation }: { actor: Actor; text: string; situation: Situation },
): Promise<Answer> {
  const offers = [
    ...found.people.map(personOffer),
    ...found.copies.map(copyOffer),
    ...found.books.flatMap((same) => same.slice(0, 1)).map(bookOffer),
  ];
  if (offers.length === 0) {
    const lines = [say(found.isbn ? 'unknownIsbn' : 'unknownHint')];
    const unknown: Answer = { tone: 'refused', headline: say('unknown'), subject: text, lines };
    // All but an ISBN may be the next person's card or name.
    return found.isbn
      ? { ...unknown, newIsbn: found.isbn }
      : handle.finishInCaseOfCard(unknown, situation);
  }

  if (offers.length === 1) {
    const [[person], [copy], [books]] = [found.people, found.copies, found.books];
    // Choosing a person changes nothing, so part of a name will do; part of a code will not.
    if (person && (found.isExact || !/\d/.test(text))) return handle.person(person);
    if (copy) return handle.copy(actor, copy, situation);
    if (books && found.isExact) return handle.books(actor, books, situation);
  }
  const which: Answer = { tone: 'attention', headline: say('which'), subject: text, offers };
  // Someone new is at the desk, so the books that follow must not go to the one before.
  if (offers.length === found.people.length) return { ...which, serves: null };
  // The number on an unknown card may happen to resemble a word of some book.
  return !found.isExact && LIKE_A_CODE.test(text)
    ? handle.finishInCaseOfCard(which, situation)
    : which;
}

function personOffer({ id, name, screenName, group }: Borrower): Offer {
  const detail = [group, screenName !== name && screenName].filter(Boolean).join(' · ');
  return { label: say('person', { name }), detail, command: { action: 'person', id } };
}

function copyOffer({ id, place, barcode }: Copy): Offer {
  return { label: say('copyAt', { place }), detail: barcode, command: { action: 'copy', id } };
}

function bookOffer(book: BookWithCopies): Offer {
  const { id, title, year } = book;
  const detail = [mainAuthors(book)[0], year].filter(Boolean).join(' · ');
  return { label: say('book', { title }), detail, command: { action: 'book', id } };
}
