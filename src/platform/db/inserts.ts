import type { Database, Transactions } from './database.js';
import type { Driver, Execute, Result, Run } from './drivers/driver.js';
import { columnsQuery } from './introspection.js';

type Row = Record<string, unknown>;

interface Batch {
  columns: string[];
  rows: Row[];
  characters: number;
}

// Far below every engine's limits on parameters and on the size of a statement.
const MAX_VALUES = 10_000;
const MAX_CHARACTERS = 1_000_000;

const quoted = (name: string) => `"${name.replaceAll('"', '""')}"`;

/** Rows share a statement if they give the same columns, so that the others get their defaults. */
function intoBatches(rows: Row[], maxRows: number): Batch[] {
  const batches: Batch[] = [];
  let batch: Batch | undefined;
  for (const row of rows) {
    const columns = Object.keys(row).filter((column) => row[column] !== undefined);
    if (
      batch?.columns.length !== columns.length ||
      batch.columns.some((column) => row[column] === undefined) ||
      batch.rows.length >= Math.min(maxRows, MAX_VALUES / columns.length) ||
      batch.characters > MAX_CHARACTERS
    ) {
      batch = { columns, rows: [], characters: 0 };
      batches.push(batch);
    }
    batch.rows.push(row);
    for (const column of columns) {
      const value = row[column];
      if (typeof value === 'string') batch.characters += value.length;
    }
  }
  return batches;
}

/** The SQL is put together here, because Kysely takes longer over a batch than SQLite does. */
export function createInserts(
  { engine, idStep }: Driver,
  execute: Execute,
  { transaction, run }: Transactions & { run: Run },
): Pick<Database, 'insert' | 'insertMany' | 'insertMissing'> {
  // SQLite gains nothing from long statements, and keeps each length compiled.
  const maxRows = engine === 'sqlite' ? 50 : 1000;
  const tablesWithIds = new Map<string, boolean>();

  async function hasIds(table: string): Promise<boolean> {
    if (!tablesWithIds.has(table)) {
      const columns = (await run(columnsQuery[engine], [table])).rows as { name: string }[];
      if (columns.length === 0) return false;
      const found = columns.some(({ name }) => name === 'id');
      tablesWithIds.set(table, found);
    }
    return tablesWithIds.get(table) === true;
  }

  function send(table: string, { columns, rows }: Batch, ending = ''): Promise<Result> {
    const values: unknown[] = [];
    const tuples = rows.map((row) => {
      const marks = columns.map((column) => {
        values.push(row[column]);
        return engine === 'postgres' ? `$${values.length}` : '?';
      });
      return `(${marks.join(',')})`;
    });
    const names = columns.map(quoted).join(', ');
    const sql = `insert into ${quoted(table)} (${names}) values ${tuples.join(',')}${ending}`;
    return execute(sql, values);
  }

  async function sendForIds(table: string, batch: Batch): Promise<number[]> {
    if (!(await hasIds(table))) return send(table, batch).then(() => []);
    if (batch.columns.includes('id')) {
      await send(table, batch);
      return batch.rows.map((row) => row.id as number);
    }
    if (idStep !== undefined) {
      // InnoDB reserves all the ids of one statement at once.
      const { insertId = 0 } = await send(table, batch);
      return batch.rows.map((_, index) => insertId + index * idStep);
    }
    const { rows } = await send(table, batch, ' returning id');
    // Ids are given in the rows' order, but need not be returned in it.
    return (rows as { id: number }[]).map(({ id }) => id).sort((a, b) => a - b);
  }

  async function countNew(table: string, batch: Batch): Promise<number> {
    const column = quoted(batch.columns[0] ?? '');
    // `insert ignore` would also pass over a missing parent, and cut long text short.
    const ending =
      engine === 'mysql'
        ? ` on duplicate key update ${column} = ${column}`
        : ' on conflict do nothing';
    return (await send(table, batch, ending)).count ?? 0;
  }

  async function eachBatch<T>(rows: object[], work: (batch: Batch) => Promise<T>): Promise<T[]> {
    const batches = intoBatches(rows as Row[], maxRows);
    async function all(): Promise<T[]> {
      const results: T[] = [];
      for (const batch of batches) results.push(await work(batch));
      return results;
    }
    return batches.length > 1 ? transaction(all) : all();
  }

  const insertMany = async (table: string, rows: object[]) =>
    (await eachBatch(rows, (batch) => sendForIds(table, batch))).flat();

  return {
    insert: async (table, row) => (await insertMany(table, [row]))[0] ?? 0,
    insertMany,
    async insertMissing(table, rows) {
      const counts = await eachBatch(rows, (batch) => countNew(table, batch));
      return counts.reduce((sum, count) => sum + count, 0);
    },
  };
}
