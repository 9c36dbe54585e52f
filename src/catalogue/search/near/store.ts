import { sql } from 'kysely';
import type { Database } from '../../../platform/db/database.js';
import { prepareInList, prepareInLists } from '../../../platform/db/in-list.js';
import type { Param } from '../../../platform/db/prepare.js';
import type { Tables } from '../../../platform/db/tables.js';
import { DESCRIPTION } from '../fields.js';
import { POSTING_LENGTH } from '../postings.js';
import { LAST_CHARACTER } from '../term-store.js';
import { NAMING_FIELDS } from './likeness.js';
import { createVocabulary } from './vocabulary.js';

export type PostingRow = Tables['search_terms'];
type TermTable = 'search_terms' | 'description_terms';

/** What the forgiving search reads. */
export interface NearStore {
  /** In every field, whoever may see it. */
  postings(segments: number[], terms: string[]): Promise<PostingRow[]>;
  postingsWithDescriptions(segments: number[], terms: string[]): Promise<PostingRow[]>;
  /** The terms that begin as `word` does and are about as long, or that begin with all of it. */
  termsLike(from: TermTable, segments: number[], word: string, start: string): Promise<string[]>;
  /** Drops the guesses that are no word of the catalogue, where that saves look-ups. */
  sift(segments: number[], guesses: string[]): Promise<string[]>;
  seriesNumbers(ids: number[]): Promise<{ id: number; number: string | null }[]>;
  /** What names a book, as it is written. */
  names(id: number): Promise<string>;
  withBarcodes(codes: string[]): Promise<{ id: number; barcode: string }[]>;
}

interface Range {
  first: string;
  last: string;
  word: string;
  lastWithWord: string;
  shortest: number;
  longest: number;
}

/** A word that is in more of a segment's descriptions tells nothing, and is slow to read. */
const MOST_DESCRIBED = 500;

export function createNearStore(db: Database): NearStore {
  const vocabulary = createVocabulary(db);
  const fromTerms = db.query
    .selectFrom('search_terms')
    .select(['segment', 'term', 'postings', 'field']);
  const fromDescriptions = db.query
    .selectFrom('description_terms')
    .select(['segment', 'term', 'postings', sql.lit<string>(DESCRIPTION).as('field')])
    .where(sql`octet_length(postings)`, '<=', sql.lit(MOST_DESCRIBED * POSTING_LENGTH));
  const selectPostings = prepareInLists(db, ['segment', 'term'], (chosen) =>
    fromTerms.where(chosen),
  );
  const selectBoth = prepareInLists(db, ['segment', 'term'], (chosen) =>
    fromTerms.where(chosen).unionAll(fromDescriptions.where(chosen)),
  );

  const letters = sql.raw<number>(db.engine === 'mysql' ? 'char_length(term)' : 'length(term)');
  const isNaming = sql<boolean>`field in (${sql.join(NAMING_FIELDS.map((one) => sql.lit(one)))})`;
  const selectLike = (table: TermTable) =>
    prepareInList(db, 'segment', (inSegments, param: Param<Range>) =>
      db.query
        .selectFrom(table)
        .select('term')
        .distinct()
        .where(inSegments)
        .where('term', '>=', param('first'))
        .where('term', '<=', param('last'))
        .where((eb) =>
          eb.or([
            eb.between(letters, param('shortest'), param('longest')),
            eb.between('term', param('word'), param('lastWithWord')),
          ]),
        )
        .$if(table === 'search_terms', (select) => select.where(isNaming)),
    );
  const like = {
    search_terms: selectLike('search_terms'),
    description_terms: selectLike('description_terms'),
  };

  const selectNumbers = prepareInList(db, 'id', (chosen) =>
    db.query.selectFrom('books').select(['id', 'series_number as number']).where(chosen),
  );
  const selectNames = db.prepare((param: Param<{ id: number }>) =>
    db.query
      .selectFrom('books')
      .select(['title', 'subtitle', 'authors', 'series', 'tags', 'publisher', 'description'])
      .where('id', '=', param('id')),
  );
  const copies = db.query.selectFrom('copies').select(['book_id as id', 'barcode']);
  const selectLabelled = db.prepare((param: Param<{ code: string }>) =>
    copies.where('barcode', '=', param('code')),
  );

  return {
    postings: async (segments, terms) => (terms.length > 0 ? selectPostings(segments, terms) : []),
    postingsWithDescriptions: selectBoth,
    sift: async (segments, guesses) =>
      segments.length > 1 && guesses.length > 0 ? vocabulary.among(guesses) : guesses,
    seriesNumbers: (ids) => selectNumbers(ids, {}),
    names: async (id) =>
      (await selectNames({ id })).flatMap(Object.values).filter(Boolean).join(' '),

    async termsLike(from, segments, word, start) {
      const rows = await like[from](segments, {
        first: start,
        last: start + LAST_CHARACTER,
        word,
        lastWithWord: word + LAST_CHARACTER,
        shortest: word.length - 2,
        longest: word.length + 2,
      });
      return rows.map(({ term }) => term);
    },

    withBarcodes: ([code = '', ...others]) =>
      others.length === 0
        ? selectLabelled({ code })
        : copies
            .where('barcode', 'in', [code, ...others])
            .orderBy('book_id')
            .execute(),
  };
}
