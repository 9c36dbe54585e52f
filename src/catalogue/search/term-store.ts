import { sql } from 'kysely';
import type { Database } from '../../platform/db/database.js';
import { prepareInList } from '../../platform/db/in-list.js';
import type { Param } from '../../platform/db/prepare.js';
import { stringAgg, type AggregatedText } from '../../platform/db/string-agg.js';
import type { Tables } from '../../platform/db/tables.js';
import type { Clause } from './query.js';

/** Each part of `text` is a field's letter, = for the whole term or * for a longer one, and postings. */
export type TermRow = AggregatedText & { segment: number };
export type Segment = Tables['search_segments'];

export interface TermStore {
  segments(): Promise<Segment[]>;
  rows(clause: Clause, segments: number[]): Promise<TermRow[]>;
  entries(ids: number[]): Promise<Map<number, string>>;
}

interface Range {
  first: string;
  last: string;
  firstField: string;
  lastField: string;
}

export const LAST_CHARACTER = '\u{10ffff}';

export function createTermStore(db: Database): TermStore {
  const selectSegments = db.prepare(() =>
    db.query.selectFrom('search_segments').selectAll().where('books', '>', 0).orderBy('segment'),
  );
  const selectRows = prepareInList(db, 'segment', (inSegments, param: Param<Range>) => {
    const rows = db.query
      .selectFrom('search_terms')
      .select('segment')
      .where(inSegments)
      .where('term', '>=', param('first'))
      .where('term', '<=', param('last'))
      .where('field', '>=', param('firstField'))
      .where('field', '<=', param('lastField'));
    const mark = sql`case when term = ${param('first')} then '=' else '*' end`;
    return stringAgg(db.engine, rows, 'segment', sql`concat(field, ${mark}, postings)`);
  });
  const selectEntries = prepareInList(db, 'book_id', (chosen) =>
    db.query.selectFrom('search_entries').selectAll().where(chosen),
  );

  return {
    segments: () => selectSegments({}),

    rows: ({ term, fields, isWhole }, segments) =>
      selectRows(segments, {
        first: term,
        last: isWhole ? term : term + LAST_CHARACTER,
        firstField: fields.charAt(0),
        lastField: fields.slice(-1),
      }),

    async entries(ids) {
      const rows = await selectEntries(ids, {});
      return new Map(rows.map((row) => [row.book_id, row.entry]));
    },
  };
}
