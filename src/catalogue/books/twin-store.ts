import type { Database } from '../../platform/db/database.js';
import { titled } from '../../platform/db/titled.js';
import { alphabetIn } from '../../platform/preferences/service.js';
import type { BookDetails } from '../fields/book-fields.js';
import { sortKeys, titleKeysInAnyLanguage } from './keys.js';

export interface TwinStore {
  /** The ids of records of its kind, title and first author, less those with another ISBN or code. */
  sameTitleAndAuthor(book: BookDetails, limit: number): Promise<number[]>;
}

export function createTwinStore(db: Database): TwinStore {
  return {
    async sameTitleAndAuthor(book, limit) {
      const isMagazine = book.kind === 'magazine';
      const rows = await db.query
        .selectFrom('books')
        .select('id')
        .where(titled(titleKeysInAnyLanguage(book.title)))
        .where('author_key', '=', sortKeys(book, await alphabetIn(db)).author_key)
        .$if(book.isbn !== null, (select) => select.where('isbn', 'is', null))
        .where('kind', '=', book.kind)
        .$if(book.code !== null, (select) => select.where('code', 'is', null))
        .orderBy('id', isMagazine ? 'desc' : 'asc')
        .limit(limit)
        .execute();
      return rows.map(({ id }) => id);
    },
  };
}
