import * as kysely from 'kysely';
import type { Engine } from './database.js';
import type { Execute } from './drivers/driver.js';
import type { Tables } from './tables.js';

const dialects = {
  sqlite: [kysely.SqliteAdapter, kysely.SqliteQueryCompiler, kysely.SqliteIntrospector],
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
