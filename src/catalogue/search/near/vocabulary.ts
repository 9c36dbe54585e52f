import type { Database } from '../../../platform/db/database.js';
import { prepareInTexts } from '../../../platform/db/in-list.js';
import { valuesOf } from './alignment.js';
import { isNaming, NAMING_FIELDS } from './likeness.js';

/**
 * The words of all segments in one list, so that a guess costs one look-up and not one in each.
 * It only grows: a word that no book has any more has no postings, and so finds nothing.
 */
export interface Vocabulary {
  add(entries: Iterable<string>): Promise<void>;
  among(terms: string[]): Promise<string[]>;
  clear(): Promise<void>;
}

export function createVocabulary(db: Database): Vocabulary {
  const select = prepareInTexts(db, 'term', (chosen) =>
    db.query.selectFrom('search_words').select('term').where(chosen),
  );

  return {
    among: async (terms) => (await select(terms)).map(({ term }) => term),

    async add(entries) {
      const values = [...entries].flatMap((entry) => valuesOf(entry, NAMING_FIELDS.join('')));
      const terms = new Set(values.filter(isNaming).flatMap((value) => value.terms));
      if (terms.size > 0)
        await db.insertMissing(
          'search_words',
          [...terms].map((term) => ({ term })),
        );
    },

    async clear() {
      await db.query.deleteFrom('search_words').execute();
    },
  };
}
