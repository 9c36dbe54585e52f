import * as kysely from 'kysely';
import type { Database, Engine, PrepareOptions } from './database.js';
import type { Execute } from './drivers/driver.js';
import { packed } from './packed.js';
import type { Tables } from './tables.js';

/** SQLite plans with the value of a bare `limit ?`, and so compiles the query anew at each run. */
class SqliteCompiler extends kysely.SqliteQueryCompiler {
  protected override visitLimit(node: kysely.LimitNode): void {
    super.visitLimit(node);
    this.append(' + 0');
  }
}

const dialects = {
  sqlite: [kysely.SqliteAdapter, SqliteCompiler, kysely.SqliteIntrospector],
  mysql: [kysely.MysqlAdapter, kysely.MysqlQueryCompiler, kysely.MysqlIntrospector],
  postgres: [kysely.PostgresAdapter, kysely.PostgresQueryCompiler, kysely.PostgresIntrospector],
} as const;

const toBigInt = (value?: number) => (value === undefined ? undefined : BigInt(value));

function useOurTransactions(): never {
  throw new Error('Use db.transaction(), which carries the transaction along.');
}

/** Kysely only builds the SQL. `execute` picks the connection. */
export function createQueryBuilder(engine: Engine, execute: Execute): kysely.Kysely<Tables> {
  const connection: kysely.DatabaseConnection = {
    async executeQuery<Row>({ sql, parameters }: kysely.CompiledQuery) {
      const { rows, count, insertId } = await execute(sql, parameters);
      return {
        rows: rows as Row[],
        numAffectedRows: toBigInt(count),
        insertId: toBigInt(insertId),
      };
    },
    streamQuery() {
      throw new Error('Read in pages, by key: not every engine can stream.');
    },
  };
  const nothing = async () => {};
  const [Adapter, Compiler, Introspector] = dialects[engine];
  return new kysely.Kysely({
    dialect: {
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => new Compiler(),
      createIntrospector: (db) => new Introspector(db),
      createDriver: () => ({
        init: nothing,
        acquireConnection: async () => connection,
        releaseConnection: nothing,
        destroy: nothing,
        beginTransaction: useOurTransactions,
        commitTransaction: useOurTransactions,
        rollbackTransaction: useOurTransactions,
      }),
    },
  });
}

class StandIn {
  constructor(readonly name: string) {}

  [Symbol.toPrimitive](): never {
    throw new Error(`"${this.name}" has no value yet. Compute with it before calling the query.`);
  }
}

const standIns = new Proxy({}, { get: (_, name) => new StandIn(String(name)) });

export function createPrepare(engine: Engine, execute: Execute): Database['prepare'] {
  return <Given extends object, Found>(
    build: (given: Given) => kysely.Compilable<Found>,
    { manyRows }: PrepareOptions = {},
  ) => {
    const { sql, parameters } = build(standIns as Given).compile();
    const run = manyRows && engine === 'sqlite' ? packed(execute) : execute;
    return async (given: Given) => {
      const values = parameters.map((value) =>
        value instanceof StandIn ? given[value.name as keyof Given] : value,
      );
      return (await run(sql, values)).rows as Found[];
    };
  };
}
