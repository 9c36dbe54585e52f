import { hasRole, type Actor } from '../../base/access.js';
import type { Database } from '../../platform/db/database.js';
import { inUse, type OwnField } from './field.js';
import { createOwnFieldStore } from './store.js';
import type { OwnValues } from './values.js';

/** Which own fields the library has, in the order in which they were added. */
export interface Definitions {
  /** The deleted ones too, which a book's history and an open form may still name. */
  everMade(): Promise<OwnField[]>;
  all(): Promise<OwnField[]>;
  /** Those that this person may see. There is no query if none of these books has a value. */
  ofBooks(actor: Actor, books: { ownValues: OwnValues }[]): Promise<OwnField[]>;
}

const seenBy = (actor: Actor, fields: OwnField[]): OwnField[] =>
  hasRole(actor, 'librarian') ? fields : fields.filter(({ isPublic }) => isPublic);

export function createDefinitions(db: Database): Definitions {
  const store = createOwnFieldStore(db);
  const all = async () => inUse(await store.all());

  return {
    all,
    everMade: () => store.all(),

    ofBooks: async (actor, books) =>
      books.some(({ ownValues }) => Object.keys(ownValues).length > 0)
        ? seenBy(actor, await all())
        : [],
  };
}
