import { type Compilable, type RawBuilder, sql } from 'kysely';
import type { Database, Engine } from './database.js';

type Condition = RawBuilder<boolean>;

/** `column in (…)` for any number of integers, with no limit on parameters to run into. */
export function among(engine: Engine, column: string, integers: number[]): Condition {
  if (engine !== 'mysql') return inList(engine, column, asList(engine, integers));
  return sql`${sql.ref(column)} in (${sql.raw(integers.map(Math.trunc).join() || 'null')})`;
}

/** `db.prepare` for a query with such a condition. MySQL has no list to bind, so it compiles anew. */
export function prepareAmong<Given extends object, Found>(
  db: Database,
  column: string,
  build: (condition: Condition, given: Given) => Compilable<Found>,
): (integers: number[], given: Given) => Promise<Found[]> {
  if (db.engine === 'mysql') {
    return async (integers, given) => {
      const query = build(among(db.engine, column, integers), given);
      return (await db.query.executeQuery(query)).rows;
    };
  }
  const run = db.prepare((given: Given & { list: string }) => {
    return build(inList(db.engine, column, given.list), given);
  });
  return (integers, given) => run({ ...given, list: asList(db.engine, integers) });
}

function asList(engine: Engine, integers: number[]): string {
  const json = JSON.stringify(integers);
  return engine === 'postgres' ? `{${json.slice(1, -1)}}` : json;
}

function inList(engine: Engine, column: string, list: string): Condition {
  if (engine === 'postgres') return sql`${sql.ref(column)} = any(${list}::integer[])`;
  return sql`${sql.ref(column)} in (select value from json_each(${list}))`;
}
