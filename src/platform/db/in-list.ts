import { type Compilable, type Expression, type RawBuilder, sql } from 'kysely';
import type { Database, Engine } from './database.js';
import type { Param, ParamValues } from './prepare.js';

type Condition = RawBuilder<boolean>;

/** `column in (…)` for any number of integers, with no limit on parameters to run into. */
export function inList(engine: Engine, column: string, integers: number[]): Condition {
  if (engine !== 'mysql') return inBoundList(engine, column, sql.val(asText(engine, integers)));
  return sql`${sql.ref(column)} in (${sql.raw(integers.map(Math.trunc).join() || 'null')})`;
}

/** `db.prepare` for a query with an `inList`. MySQL cannot bind a list, so it compiles anew. */
export function prepareInList<Given extends ParamValues<Given>, Found>(
  db: Database,
  column: string,
  build: (isInList: Condition, param: Param<Given>) => Compilable<Found>,
): (integers: number[], given: Given) => Promise<Found[]> {
  const { engine } = db;
  if (engine === 'mysql') {
    return (integers, given) => {
      const isInList = inList(engine, column, integers);
      return db.prepare((param: Param<Given>) => build(isInList, param))(given);
    };
  }
  const run = db.prepare((param: Param<Record<string, string | number>>) => {
    const isInList = inBoundList(engine, column, param('inList'));
    return build(isInList, param as Param<Given>);
  });
  return (integers, given) => run({ ...given, inList: asText(engine, integers) });
}

/** The same for a list of texts, which have no control characters. */
export function prepareInTexts<Found>(
  db: Database,
  column: string,
  build: (isInList: Condition) => Compilable<Found>,
): (texts: string[]) => Promise<Found[]> {
  const { engine } = db;
  if (engine === 'mysql') return (texts) => db.prepare(() => build(inTexts(column, texts)))({});
  const run = db.prepare((param: Param<{ texts: string }>) =>
    build(inBoundList(engine, column, param('texts'), 'text')),
  );
  return (texts) => run({ texts: asText(engine, texts) });
}

/** The same for a list of each. */
export function prepareInLists<Found>(
  db: Database,
  [integerColumn, textColumn]: [string, string],
  build: (isInBoth: Condition) => Compilable<Found>,
): (integers: number[], texts: string[]) => Promise<Found[]> {
  const { engine } = db;
  if (engine === 'mysql') {
    return (integers, texts) => {
      const isInBoth: Condition = sql`${inList(engine, integerColumn, integers)} and ${inTexts(textColumn, texts)}`;
      return db.prepare(() => build(isInBoth))({});
    };
  }
  const run = db.prepare((param: Param<{ integers: string; texts: string }>) => {
    const isText = inBoundList(engine, textColumn, param('texts'), 'text');
    return build(sql`${inBoundList(engine, integerColumn, param('integers'))} and ${isText}`);
  });
  return (integers, texts) =>
    run({ integers: asText(engine, integers), texts: asText(engine, texts) });
}

function inTexts(column: string, texts: string[]): Condition {
  return sql`${sql.ref(column)} in (${sql.join(texts.length > 0 ? texts : [null])})`;
}

/** A PostgreSQL array, or JSON for SQLite. */
function asText(engine: Engine, values: number[] | string[]): string {
  const json = JSON.stringify(values);
  return engine === 'postgres' ? `{${json.slice(1, -1)}}` : json;
}

function inBoundList(
  engine: Engine,
  column: string,
  list: Expression<unknown>,
  type: 'integer' | 'text' = 'integer',
): Condition {
  if (engine === 'postgres') return sql`${sql.ref(column)} = any(${list}::${sql.raw(type)}[])`;
  return sql`${sql.ref(column)} in (select value from json_each(${list}))`;
}
