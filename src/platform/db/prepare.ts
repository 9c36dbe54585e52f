// Compiles a query once, with placeholders, and runs it with new values each time.
import { type Compilable, type Expression, sql } from 'kysely';

/** Never null or missing, so a builder has no reason to write `??` or `=== null`. */
export type ParamValues<Given> = { [Name in keyof Given]-?: string | number };

/** Makes the SQL placeholder for one of the values that a prepared query will be given. */
export interface Param<Given> {
  <Name extends keyof Given & string>(name: Name): Expression<Given[Name]>;
}

export type Prepare = <Given extends ParamValues<Given>, Found>(
  build: (param: Param<Given>) => Compilable<Found>,
) => (given: Given) => Promise<Found[]>;

type RunQuery = (sql: string, values: unknown[]) => Promise<{ rows: unknown[] }>;

class Placeholder {
  constructor(readonly name: string) {}
}

export function createPrepare(execute: RunQuery): Prepare {
  return <Given extends ParamValues<Given>, Found>(
    build: (param: Param<Given>) => Compilable<Found>,
  ) => {
    const made: Placeholder[] = [];
    const query = build((name) => {
      const placeholder = new Placeholder(name);
      made.push(placeholder);
      return sql`${placeholder}`;
    }).compile();
    requireAllUsed(made, query.parameters);

    return async (given: Given) => {
      const values = query.parameters.map((parameter) =>
        parameter instanceof Placeholder ? valueFor(parameter, given) : parameter,
      );
      return (await execute(query.sql, values)).rows as Found[];
    };
  };
}

/** A placeholder that did not reach the SQL was tested or computed with, like a value. */
function requireAllUsed(made: Placeholder[], parameters: readonly unknown[]): void {
  const used = new Set(parameters);
  const unused = made.find((placeholder) => !used.has(placeholder));
  if (!unused) return;
  throw new Error(
    `"${unused.name}" has no value yet, and its placeholder can only go into the SQL. ` +
      'Compute with it before calling the query, or prepare one query for each case.',
  );
}

function valueFor({ name }: Placeholder, given: Record<string, unknown>): unknown {
  const value = given[name];
  if (value !== undefined && value !== null) return value;
  throw new TypeError(`The prepared query needs a value for "${name}", but got: ${value}`);
}
