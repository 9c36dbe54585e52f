import { firstCharacters } from '../../base/text/clean.js';
import type { Database } from '../../platform/db/database.js';
import { BOOK_LIMITS } from '../fields/limits.js';
import { createExtraFieldStore } from './store.js';
import { publicNoteOf } from './visibility.js';

export interface FieldNames {
  /** Lists those of these books' names that are new, and gives all that are public. */
  register(books: { extra: Record<string, string> }[]): Promise<ReadonlySet<string>>;
}

export function createFieldNames(db: Database): FieldNames {
  const store = createExtraFieldStore(db);

  return {
    async register(books) {
      const unknown = new Set(books.flatMap(({ extra }) => Object.keys(extra)));
      if (unknown.size === 0) return unknown;

      const known = await store.all();
      for (const { name } of known) unknown.delete(name);
      // Plain SQL can write a longer name, which stays for staff.
      const added = [...unknown]
        .filter((name) => firstCharacters(name, BOOK_LIMITS.name) === name)
        .map((name) => ({ name, isPublic: publicNoteOf(name) !== undefined }));
      if (added.length > 0) await store.insertMissing(added);
      return new Set([...known, ...added].flatMap(({ name, isPublic }) => (isPublic ? name : [])));
    },
  };
}

export function publicNamesIn(db: Database): Promise<ReadonlySet<string>> {
  return createExtraFieldStore(db).publicNames();
}
