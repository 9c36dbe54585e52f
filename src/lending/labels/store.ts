import type { Instant } from '../../base/clock.js';
import type { Credited } from '../../catalogue/fields/credits.js';
import { toCredits, toNames } from '../../catalogue/fields/lists.js';
import { textsById } from '../../catalogue/fields/types.js';
import type { OwnValues } from '../../catalogue/own-fields/values.js';
import type { Database } from '../../platform/db/database.js';
import { inList } from '../../platform/db/in-list.js';

export interface CopyFilter {
  books: number[];
  copies: number[];
  place: number | null;
  addedSince: Instant | undefined;
}

export interface LabelledCopy extends Credited {
  barcode: string;
  title: string;
  language: string | null;
  filingTitle: string | null;
  callNumber: string | null;
  ownValues: OwnValues;
}

export interface LabelStore {
  count(filter: CopyFilter): Promise<number>;
  /** By place, and then by author and title, as most shelves are. */
  copies(filter: CopyFilter, offset: number, limit: number): Promise<LabelledCopy[]>;
}

export function createLabelStore(db: Database): LabelStore {
  function matching({ books, copies, place, addedSince }: CopyFilter) {
    let select = db.query.selectFrom('copies');
    if (copies.length > 0) select = select.where(inList(db.engine, 'copies.id', copies));
    else select = select.where('state', 'not in', ['lost', 'withdrawn']);
    if (books.length > 0) select = select.where(inList(db.engine, 'book_id', books));
    if (place) select = select.where('place_id', '=', place);
    if (addedSince) select = select.where('copies.added_at', '>=', addedSince);
    return select;
  }

  return {
    async count(filter) {
      const select = matching(filter).select(({ fn }) => fn.countAll().as('total'));
      return Number((await select.executeTakeFirstOrThrow()).total);
    },

    async copies(filter, offset, limit) {
      const rows = await matching(filter)
        .innerJoin('books', 'books.id', 'copies.book_id')
        .select([
          'barcode',
          'title',
          'language',
          'filing_title as filingTitle',
          'authors',
          'credits',
          'own_values',
        ])
        .select(({ fn }) => fn.coalesce('copies.call_number', 'books.call_number').as('callNumber'))
        .orderBy('place_id')
        .orderBy('author_key')
        .orderBy('title_key')
        .orderBy('copies.id')
        .offset(offset)
        .limit(limit)
        .execute();
      return rows.map((row) => ({
        ...row,
        authors: toNames(row.authors),
        credits: toCredits(row.credits),
        ownValues: textsById.fromColumn(row.own_values),
      }));
    },
  };
}
