import type { Actor } from '../../base/access.js';
import { Conflict, type Message } from '../../base/errors.js';
import type { BookWithCopies } from '../../catalogue/books/book.js';
import type { Ties } from '../../catalogue/books/events.js';
import type { IdSet } from '../matching/id-set.js';
import type { Changes, CopyFacts } from './import.js';
import type { RunNeeds } from './run.js';

/** What the whole import made. */
export interface Made {
  books: IdSet;
  /** Of the books that it revised. */
  lastVersions: Map<number, number>;
}

type Reason = 'edited' | 'loan' | 'ready' | 'waiting' | 'copies' | 'copyEdited';

export interface Stays {
  /** By the book's id. */
  books: Map<number, Message>;
  places: Message[];
}

/** Takes back one transaction of an import, but for what people have since made their own. */
export async function takeBack(
  needs: RunNeeds,
  actor: Actor,
  changes: Changes,
  made: Made,
): Promise<Stays> {
  const { books, copies, places, matches, versions, loanImport, bookEvents } = needs;
  for (const loan of changes.loans ?? []) await loanImport.takeBack(actor, loan);

  const { revised, editedCopies = [] } = changes;
  const added = await copies.getMany(changes.copies);
  const edited = new Map(
    (await copies.getMany(editedCopies.map(({ id }) => id))).map((copy) => [copy.id, copy]),
  );
  const bookIds = [
    ...new Set([
      ...changes.books,
      ...revised.map(({ id }) => id),
      ...[...added, ...edited.values()].map(({ bookId }) => bookId),
    ]),
  ];
  const current = new Map((await books.getMany(bookIds)).map((book) => [book.id, book]));
  const countsAs = await versions.of(bookIds);
  const stays = new Map<number, Message>();
  function keep(id: number, reason: Reason): void {
    const title = current.get(id)?.title;
    if (title && !stays.has(id))
      stays.set(id, { key: `exchange.stays.${reason}`, values: { title } });
  }

  // A new book that someone has edited or reserved is theirs, with its copies.
  const ties: Ties = { claims: [], pastLoans: 0 };
  if (bookIds.length > 0) await bookEvents.inspected.emit({ bookIds, ties });
  for (const { id, version } of current.values()) {
    const isEdited = countsAs(id, version) > (made.lastVersions.get(id) ?? 1);
    if (made.books.has(id) && isEdited) keep(id, 'edited');
  }
  for (const { kind, bookId } of ties.claims) {
    if (kind === 'waiting' && made.books.has(bookId)) keep(bookId, kind);
  }
  const inUse = new Map(ties.claims.map(({ copyId, kind }) => [copyId, kind]));
  const spare = added.filter(({ id, bookId }) => !stays.has(bookId) && !inUse.has(id));
  for (const { id, bookId } of added) if (inUse.has(id)) keep(bookId, inUse.get(id) as Reason);
  const lentMeanwhile = await removeWhatCanGo(needs, spare, (ids) => copies.removeMany(actor, ids));
  for (const { bookId } of lentMeanwhile) keep(bookId, 'loan');

  for (const { id, before, after } of editedCopies) {
    const copy = edited.get(id);
    const isAsLeft = Object.entries(after).every(
      ([name, value]) => copy?.[name as keyof CopyFacts] === value,
    );
    if (isAsLeft) await copies.update(actor, id, before);
    else if (copy) keep(copy.bookId, 'copyEdited');
  }

  const byId = new Map(revised.map((revision) => [revision.id, revision]));
  const isUnedited = ({ id, version }: Pick<BookWithCopies, 'id' | 'version'>) =>
    countsAs(id, version) === byId.get(id)?.version;
  const restorable = [...current.values()].filter(isUnedited).map(({ id }) => id);
  for (const book of current.values())
    if (byId.has(book.id) && !isUnedited(book)) keep(book.id, 'edited');
  if (restorable.length > 0) {
    const restored = await books.updateMany(
      actor,
      restorable,
      (book) => (isUnedited(book) && byId.get(book.id)?.before) || {},
    );
    await versions.note(
      restored.map(({ id, version }) => ({
        id,
        version,
        sameAs: (byId.get(id)?.version ?? 0) - 1,
      })),
    );
  }
  await matches.removeTraces(changes.traces);

  for (const { bookId } of await copies.ofBooks(changes.books)) keep(bookId, 'copies');
  const bare = changes.books.filter((id) => !stays.has(id)).map((id) => ({ id }));
  for (const { id } of await removeWhatCanGo(needs, bare, (ids) => books.removeMany(actor, ids)))
    keep(id, 'loan');

  const own = (await places.all()).filter(({ id }) => changes.places?.includes(id));
  const unedited = own.filter(({ version }) => version === 1);
  const removePlaces = async (ids: number[]) => {
    for (const id of ids) await places.remove(actor, id);
  };
  const kept = [
    ...own.filter(({ version }) => version > 1),
    ...(await removeWhatCanGo(needs, unedited, removePlaces)),
  ];
  return {
    books: stays,
    places: kept.map(({ name }) => ({ key: 'exchange.stays.place', values: { name } })),
  };
}

/** Gives those that the database would not let go. */
async function removeWhatCanGo<Item extends { id: number }>(
  needs: RunNeeds,
  items: Item[],
  remove: (ids: number[]) => Promise<unknown>,
): Promise<Item[]> {
  if (items.length === 0) return [];
  try {
    await needs.db.transaction(() => remove(items.map(({ id }) => id)), { propagation: 'nested' });
    return [];
  } catch (error) {
    if (!(error instanceof Conflict)) throw error;
    if (items.length === 1) return items;
    const half = Math.ceil(items.length / 2);
    return [
      ...(await removeWhatCanGo(needs, items.slice(0, half), remove)),
      ...(await removeWhatCanGo(needs, items.slice(half), remove)),
    ];
  }
}
