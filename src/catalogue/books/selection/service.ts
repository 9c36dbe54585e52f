import { requireRole, type Actor } from '../../../base/access.js';
import { Invalid, NotFound } from '../../../base/errors.js';
import { fold } from '../../../base/text/fold.js';
import type { Activity } from '../../../platform/activity/service.js';
import type { Transactions } from '../../../platform/db/database.js';
import type { Copies } from '../../copies/service.js';
import { bookFields } from '../../fields/book-fields.js';
import { mergeCredits } from '../../fields/follow-credits.js';
import { BOOK_LIMITS } from '../../fields/limits.js';
import { withoutRepeats } from '../../fields/lists.js';
import type { Search } from '../../search/service.js';
import { type Book } from '../book.js';
import type { BookEvents } from '../events.js';
import { searchOf, type SearchInput } from '../list/schema.js';
import type { BookChanges, Books } from '../service.js';

export const MOST_AT_ONCE = 1000;

/** Work on many books at once. Each action changes all of them or none. */
export interface Selection {
  /** The ids of all that a search finds. */
  matching(search: SearchInput): Promise<number[]>;
  tag(actor: Actor, ids: number[], tags: { add: string[]; remove: string[] }): Promise<void>;
  move(actor: Actor, ids: number[], place: string): Promise<void>;
  /** The kept book gets the other's copies, tags and holds, and fills its gaps from it. */
  merge(actor: Actor, keptId: number, otherId: number): Promise<Book>;
}

interface Needs {
  db: Transactions;
  books: Books;
  copies: Copies;
  search: Search;
  activity: Activity;
  bookEvents: BookEvents;
}

export function createSelection(needs: Needs): Selection {
  const { db, books, copies, search, activity, bookEvents } = needs;

  return {
    async matching(input) {
      const wanted = searchOf(input);
      if (!wanted) return [];
      const { ids } = await search.find({
        ...wanted,
        isStaff: true,
        offset: 0,
        limit: MOST_AT_ONCE + 1,
      });
      if (ids.length > MOST_AT_ONCE) throw new Invalid('selection.tooMany', { max: MOST_AT_ONCE });
      return ids;
    },

    async tag(actor, ids, { add, remove }) {
      const unwanted = new Set(remove.map(fold));
      await books.updateMany(actor, ids, ({ title, tags: before }) => {
        const tags = withoutRepeats([...before.filter((tag) => !unwanted.has(fold(tag))), ...add]);
        if (tags.length <= BOOK_LIMITS.names) return { tags };
        throw new Invalid('selection.tooManyTags', { title, max: BOOK_LIMITS.names }, 'add');
      });
    },

    move: (actor, ids, place) =>
      db.transaction(async () => {
        await copies.moveToPlace(actor, ids, place);
        await activity.record(actor, 'book');
      }),

    merge: (actor, keptId, otherId) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        if (keptId === otherId) throw new Invalid('selection.merge.needsTwo');
        const other = await books.get(otherId);
        const [kept] = await books.updateMany(actor, [keptId], (book) => gapsFilled(book, other));
        if (!kept) throw new NotFound('books.notFound');

        await copies.moveToBook(actor, otherId, keptId);
        await bookEvents.merged.emit({ keptId, otherId });
        await books.remove(actor, otherId, other.version);
        return kept;
      }),
  };
}

function gapsFilled(kept: Book, other: Book): BookChanges {
  const gaps = bookFields.names.filter((field) => kept[field] === null);
  const authors = kept.authors.length > 0 ? kept.authors : other.authors;
  return {
    ...Object.fromEntries(gaps.map((field) => [field, other[field]])),
    authors,
    credits: mergeCredits({ authors, credits: kept.credits }, other),
    tags: withoutRepeats([...kept.tags, ...other.tags]).slice(0, BOOK_LIMITS.names),
    extra: { ...other.extra, ...kept.extra },
    cover: kept.cover ?? other.cover,
  };
}
