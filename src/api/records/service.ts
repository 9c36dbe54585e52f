import { VISITOR } from '../../base/access.js';
import { paths } from '../../base/paths/index.js';
import type { Books } from '../../catalogue/books/service.js';
import type { ExtraFields } from '../../catalogue/extra-fields/service.js';
import { splitExtra } from '../../catalogue/extra-fields/visibility.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import type { PublicRecord } from './record.js';

/** Makes a whole address of one of the site's paths. */
export type AddressOf = (path: string) => string;

/** Books for other catalogues. It takes no actor: they get what a visitor sees, whoever asks. */
export interface Records {
  /** By id, less those that are gone. */
  read(ids: number[], addressOf: AddressOf): Promise<Map<number, PublicRecord>>;
}

interface Needs {
  books: Books;
  ownFields: Definitions;
  extraFields: ExtraFields;
}

export function createRecords({ books, ownFields, extraFields }: Needs): Records {
  return {
    async read(ids, addressOf) {
      const found = await books.getMany(ids);
      const publicNames = await extraFields.publicNames(found);
      const fields = await ownFields.ofBooks(VISITOR, found);
      const records = found.map(({ copies, changedBy, ...book }): PublicRecord => {
        const extra = Object.fromEntries(splitExtra(book.extra, publicNames).forAll);
        const shown = fields.map(({ id }) => [id, book.ownValues[id] ?? ''] as const);
        const ownValues = Object.fromEntries(shown.filter(([, value]) => value));
        // Without the title, which an edit can change.
        const address = addressOf(paths.bookById(book.id));
        return { book: { ...book, extra, ownValues }, fields, address };
      });
      return new Map(records.map((record) => [record.book.id, record]));
    },
  };
}
