import { hasRole, type Actor } from '../../base/access.js';
import { SECOND } from '../../base/clock.js';
import type { Database } from '../../platform/db/database.js';
import { inUse, type OwnField } from './field.js';
import { createOwnFieldStore } from './store.js';
import type { OwnValues } from './values.js';

const FRESH_FOR = SECOND;

/** Which own fields the library has, in the order in which they were added. */
export interface Definitions {
  /** The deleted ones too, which a book's history and an open form may still name. */
  everMade(): Promise<OwnField[]>;
  all(): Promise<OwnField[]>;
  /** Those that this person may see. There is no query if none of these books has a value. */
  ofBooks(actor: Actor, books: { ownValues: OwnValues }[]): Promise<OwnField[]>;
  /** The same for a list's filters. Cached for a second: another process's change shows that late. */
  visibleTo(actor: Actor): Promise<OwnField[]>;
}

const seenBy = (actor: Actor, fields: OwnField[]): OwnField[] =>
  hasRole(actor, 'librarian') ? fields : fields.filter(({ isPublic }) => isPublic);

export function createDefinitions(db: Database): Definitions & { forget(this: void): void } {
  const store = createOwnFieldStore(db);
  const all = async () => inUse(await store.all());
  let cached: { fields: OwnField[]; at: number } | undefined;
  let generation = 0;

  return {
    all,
    everMade: () => store.all(),

    ofBooks: async (actor, books) =>
      books.some(({ ownValues }) => Object.keys(ownValues).length > 0)
        ? seenBy(actor, await all())
        : [],

    async visibleTo(actor) {
      if (cached && performance.now() - cached.at < FRESH_FOR) return seenBy(actor, cached.fields);
      const startedIn = generation;
      const fields = await all();
      if (startedIn === generation) cached = { fields, at: performance.now() };
      return seenBy(actor, fields);
    },

    forget() {
      cached = undefined;
      generation += 1;
    },
  };
}
