import { requireRole, type Actor } from '../../base/access.js';
import { Conflict, NotFound, type Message } from '../../base/errors.js';
import type { Titled } from '../../base/paths/book-slug.js';
import type { Undoable } from '../../platform/undo/service.js';
import type { CopyChange } from './change.js';
import type { Copy } from './copy.js';
import { STEP, type CopyNeeds } from './needs.js';
import type { CopyStore } from './store.js';

export interface BookMoves {
  /** Its loans go with it. */
  moveToBook(actor: Actor, id: number, bookId: number): Promise<Undoable<Copy & { title: string }>>;
  /** A step in a merge, which has locked both books. */
  handOver(actor: Actor, from: Titled, to: Titled): Promise<void>;
}

interface Moved {
  from: Titled;
  to: Titled;
  copies: Pick<Copy, 'id' | 'barcode'>[];
}

const named = ({ id, title }: Titled): Titled => ({ id, title });

export function createBookMoves(needs: CopyNeeds, store: CopyStore): BookMoves {
  const { db, activity, undo, copyEvents } = needs;
  const moved = undo.define('copies-moved-to-book', moveBack);

  async function move(actor: Actor, { from, to, copies }: Moved): Promise<void> {
    await store.moveToBook(
      copies.map(({ id }) => id),
      to.id,
    );
    const changes = copies.flatMap(({ barcode }): CopyChange[] => [
      { kind: 'left', bookId: from.id, barcode, otherBook: to },
      { kind: 'arrived', bookId: to.id, barcode, otherBook: from },
    ]);
    await copyEvents.changed.emit({ actor, changes });
    moved.note({ from, to, copies: copies.map(({ id, barcode }) => ({ id, barcode })) });
  }

  async function moveBack(actor: Actor, { from, to, copies }: Moved): Promise<Message[]> {
    const titles = await store.lockBooks([from.id, to.id]);
    const gone = [from, to].find(({ id }) => !titles.has(id));
    if (gone) throw new Conflict('undo.bookGone', { title: gone.title });

    const now = await store.lockMany(copies.map(({ id }) => id));
    await move(actor, { from: to, to: from, copies: now.filter(({ bookId }) => bookId === to.id) });
    return copies.flatMap(({ id, barcode }) => {
      const copy = now.find((one) => one.id === id);
      if (copy?.bookId === to.id || copy?.bookId === from.id) return [];
      return { key: copy ? 'undo.copyMoved' : 'undo.copyDeleted', values: { barcode } };
    });
  }

  async function moveOne(actor: Actor, id: number, bookId: number) {
    requireRole(actor, 'librarian');
    const [copy] = await store.lockMany([id]);
    if (!copy) throw new NotFound();
    const titles = await store.lockBooks([copy.bookId, bookId]);
    const title = titles.get(bookId);
    if (title === undefined) throw new Conflict('books.notFound', {}, 'bookId');
    if (copy.bookId === bookId) return { ...copy, title };

    await copyEvents.moving.emit({ copy, toBookId: bookId });
    const from = { id: copy.bookId, title: titles.get(copy.bookId) ?? '' };
    await move(actor, { from, to: { id: bookId, title }, copies: [copy] });
    await activity.record(actor, 'book');
    return { ...((await store.byId(id)) as Copy), title };
  }

  return {
    moveToBook: (actor, id, bookId) =>
      undo.record(
        actor,
        () => moveOne(actor, id, bookId),
        ({ barcode, title }) => ({ key: 'undo.changes.copyMoved', values: { barcode, title } }),
      ),

    handOver: (actor, from, to) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const copies = await store.ofBooks([from.id]);
        await move(actor, { from: named(from), to: named(to), copies });
      }, STEP),
  };
}
