import { setImmediate } from 'node:timers/promises';
import type { Database } from '../../platform/db/database.js';
import type { Tables } from '../../platform/db/tables.js';
import type { BookDetails } from '../fields/book-fields.js';
import { toExtra, toNames } from '../fields/lists.js';
import { textsById } from '../fields/types.js';
import { ownNameKey, type OwnField, type OwnFieldDetails } from './field.js';

/** All of a book that converting its values needs. */
export type BookValues = Pick<BookDetails, 'extra' | 'ownValues'> & { id: number };

export interface OwnFieldStore {
  /** The deleted ones too, in the order in which they were added. */
  all(): Promise<OwnField[]>;
  insert(details: OwnFieldDetails): Promise<OwnField>;
  update(field: OwnField): Promise<void>;
  /** The next few hundred books. */
  valuesAfter(bookId: number, limit: number): Promise<BookValues[]>;
  countFilled(fieldId: number): Promise<number>;
  /** How many books have each text. It reads the whole catalogue. */
  tally(textOf: (book: BookValues) => string | undefined): Promise<Map<string, number>>;
}

export const BOOKS_AT_ONCE = 500;

type Row = Omit<Tables['own_fields'], 'id'>;

export function createOwnFieldStore(db: Database): OwnFieldStore {
  const selectAll = db.prepare(() => db.query.selectFrom('own_fields').selectAll().orderBy('id'));

  async function valuesAfter(bookId: number, limit = BOOKS_AT_ONCE): Promise<BookValues[]> {
    const select = db.query.selectFrom('books').select(['id', 'extra', 'own_values']);
    const rows = await select.where('id', '>', bookId).orderBy('id').limit(limit).execute();
    return rows.map(({ id, extra, own_values }) => ({
      id,
      extra: toExtra(extra),
      ownValues: textsById.fromColumn(own_values),
    }));
  }

  return {
    valuesAfter,
    all: async () => (await selectAll({})).map(toField),

    async insert(details) {
      const field = { ...details, version: 1, isDeleted: false };
      return { ...field, id: await db.insert('own_fields', toRow(field)) };
    },

    async update(field) {
      await db.query
        .updateTable('own_fields')
        .set(toRow(field))
        .where('id', '=', field.id)
        .execute();
    },

    async countFilled(fieldId) {
      // JSON escapes the quotes in a value, so only a key can match.
      const filled = db.query
        .selectFrom('books')
        .select(({ fn }) => fn.countAll<number>().as('n'))
        .where('own_values', 'like', `%"${fieldId}":"%`);
      return (await db.longRead(() => filled.executeTakeFirstOrThrow())).n;
    },

    async tally(textOf) {
      const counts = new Map<string, number>();
      let books = await valuesAfter(0);
      while (books.length > 0) {
        for (const text of books.map(textOf))
          if (text) counts.set(text, (counts.get(text) ?? 0) + 1);
        // SQLite's driver is synchronous, so let requests in.
        await setImmediate();
        books = await valuesAfter(books.at(-1)?.id ?? 0);
      }
      return counts;
    },
  };
}

function toRow(field: Omit<OwnField, 'id'>): Row {
  return {
    version: field.version,
    name: field.name,
    name_key: field.isDeleted ? null : ownNameKey(field.name),
    type: field.type,
    choices: JSON.stringify(field.choices),
    is_public: Number(field.isPublic),
    is_on_spine: Number(field.isOnSpine),
  };
}

function toField(row: Row & { id: number }): OwnField {
  return {
    id: row.id,
    version: row.version,
    name: row.name,
    type: row.type,
    choices: toNames(row.choices),
    isPublic: row.is_public === 1,
    isOnSpine: row.is_on_spine === 1,
    isDeleted: row.name_key === null,
  };
}
