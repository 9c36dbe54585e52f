import type { Database } from '../../platform/db/database.js';
import { titled } from '../../platform/db/titled.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import type { BookDetails } from '../fields/book-fields.js';
import { sortKeys, titleKeysInAnyLanguage } from './keys.js';

export interface TwinStore {
  /** The ids of books with this title and first author. If it has an ISBN, of those without. */
  sameTitleAndAuthor(book: BookDetails, limit: number): Promise<number[]>;
}

export function createTwinStore(db: Database): TwinStore {
  return {
    async sameTitleAndAuthor(book, limit) {
      const rows = await db.query
        .selectFrom('books')
        .select('id')
        .where(titled(titleKeysInAnyLanguage(book.title)))
        .where('author_key', '=', sortKeys(book, await alphabetIn(db)).author_key)
        .$if(book.isbn !== null, (select) => select.where('isbn', 'is', null))
        .orderBy('id')
        .limit(limit)
        .execute();
      return rows.map(({ id }) => id);
    },
  };
}
