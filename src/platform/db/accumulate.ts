import { CompiledQuery } from 'kysely';
import type { Database, Engine } from './database.js';
import type { Tables } from './tables.js';

type Value = string | number;
type Merge = 'key' | 'add' | 'append' | 'replace';

/** A table's columns: those of its primary key, and how each other one is merged on a conflict. */
export interface Accumulator {
  table: keyof Tables;
  columns: Record<string, Merge>;
}

/** Rows that differ only in their last two columns. */
export interface RowGroup {
  shared: Value[];
  pairs: Iterable<[Value, Value]>;
}

// eslint-disable-next-line no-control-regex
const ESCAPED = /["\\\0-\x1f]/;
const MOST_VALUES = 8000;
const MOST_CHARACTERS = 1_000_000;

/** A bulk upsert: inserts each row, or merges it into the one with its key. No key may come twice. */
export async function accumulate(
  db: Database,
  into: Accumulator,
  groups: RowGroup[],
): Promise<void> {
  const statements =
    db.engine === 'sqlite' ? fromJson(groups) : fromValues(db.engine, into, groups);
  const start = `insert into ${into.table} (${Object.keys(into.columns).join()})`;
  const end = onConflict(db.engine, into);
  for (const { source, values } of statements) {
    await db.query.executeQuery(CompiledQuery.raw(`${start} ${source} ${end}`, values));
  }
}

/** SQLite reads rows from one JSON text in half the time that binding their values takes. */
function* fromJson(groups: RowGroup[]) {
  for (const { shared, pairs } of groups) {
    let members = '';
    for (const [name, value] of pairs) members += `,${json(String(name))}:${json(value)}`;
    const source = `select ${'?, '.repeat(shared.length)}key, value from json_each(?) where true`;
    yield { source, values: [...shared, `{${members.slice(1)}}`] };
  }
}

function json(value: Value): string {
  return typeof value === 'number' || ESCAPED.test(value) ? JSON.stringify(value) : `"${value}"`;
}

function* fromValues(engine: Engine, into: Accumulator, groups: RowGroup[]) {
  const width = Object.keys(into.columns).length;
  let values: Value[] = [];
  let characters = 0;
  for (const { shared, pairs } of groups) {
    for (const pair of pairs) {
      values.push(...shared, ...pair);
      characters += String(pair[1]).length;
      if (values.length < MOST_VALUES && characters < MOST_CHARACTERS) continue;
      yield { source: tuples(engine, values.length, width), values };
      values = [];
      characters = 0;
    }
  }
  if (values.length > 0) yield { source: tuples(engine, values.length, width), values };
}

function tuples(engine: Engine, values: number, width: number): string {
  const tuple = `(?${',?'.repeat(width - 1)})`;
  const all = `values ${tuple}${`,${tuple}`.repeat(values / width - 1)}`;
  let count = 0;
  return engine === 'postgres' ? all.replaceAll('?', () => `$${++count}`) : all;
}

function onConflict(engine: Engine, { table, columns }: Accumulator): string {
  const key = [];
  const changes = [];
  for (const [column, how] of Object.entries(columns)) {
    if (how === 'key') key.push(column);
    else changes.push(`${column} = ${merged(engine, how, `${table}.${column}`, column)}`);
  }
  if (engine === 'mysql') return `on duplicate key update ${changes.join()}`;
  return `on conflict (${key.join()}) do update set ${changes.join()}`;
}

function merged(engine: Engine, how: Merge, stored: string, column: string): string {
  const given = engine === 'mysql' ? `values(${column})` : `excluded.${column}`;
  if (how === 'replace') return given;
  if (how === 'add') return `${stored} + ${given}`;
  return engine === 'mysql' ? `concat(${stored}, ${given})` : `${stored} || ${given}`;
}
