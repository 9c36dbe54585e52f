import type { Insertable, Kysely } from 'kysely';
import type { Prepare } from './prepare.js';
import type { Tables } from './tables.js';

export type Engine = 'sqlite' | 'mysql' | 'postgres';

export type Propagation =
  'required' | 'nested' | 'requiresNew' | 'mandatory' | 'supports' | 'notSupported' | 'never';

export interface TransactionOptions {
  propagation?: Propagation;
  /** The database refuses writes, and every read sees the same snapshot. */
  readOnly?: boolean;
  /** It takes as long as the library is large, so that is no cause for a warning. */
  isLong?: boolean;
  /** Errors of these classes are thrown on, but the work is committed. */
  commitOn?: (abstract new (...args: never[]) => Error)[];
}

/** What a service needs. The current transaction is carried along, so no handle is passed. */
export interface Transactions {
  /**
   * After a deadlock, `work` runs again: keep other effects in `afterCommit`.
   * A statement that fails ends the transaction, on every engine. To catch its error and carry on,
   * put it in a `nested` one.
   */
  transaction<T>(this: void, work: () => Promise<T>, options?: TransactionOptions): Promise<T>;
  /** Outside a transaction, the action starts at once. Its failure is logged, not thrown. */
  afterCommit(this: void, action: () => void | Promise<void>): void;
  afterRollback(this: void, action: () => void | Promise<void>): void;
  /**
   * For queries that each take longer as the library grows. Outside a transaction, SQLite runs
   * them in another thread, so that pages are answered meanwhile.
   */
  longRead<T>(this: void, work: () => Promise<T>): Promise<T>;
}

type Row<T extends keyof Tables> = Insertable<Tables[T]>;

export interface Statement {
  sql: string;
  parameters: readonly unknown[];
}

/** What a store needs. */
export interface Database extends Transactions {
  readonly engine: Engine;
  /** Its queries run in the current transaction, or else each by itself. */
  readonly query: Kysely<Tables>;
  /** Gives the new id. */
  insert<T extends keyof Tables>(table: T, row: Row<T>): Promise<number>;
  /** Gives the new ids in the rows' order; none for a table without ids. */
  insertMany<T extends keyof Tables>(table: T, rows: Row<T>[]): Promise<number[]>;
  /** Inserts the rows whose unique keys are free, and counts them. A taken key is no error. */
  insertMissing<T extends keyof Tables>(table: T, rows: Row<T>[]): Promise<number>;
  /** For `.$call(db.locked)`: others who lock or change the selected rows wait for the commit. */
  locked<Q extends { forUpdate(): Q }>(this: void, select: Q): Q;
  /**
   * Compiles a hot query once. `build` runs before there are values, and gets a function that
   * makes placeholders. If the SQL itself varies, prepare one query for each case.
   *
   *     const byId = db.prepare((param: Param<{ id: number }>) =>
   *       db.query.selectFrom('books').selectAll().where('id', '=', param('id')));
   *     const [book] = await byId({ id: 12 });
   */
  prepare: Prepare;
  /** Reports each query, without begin and commit, until the returned function is called. */
  observe(listener: (statement: Statement) => void): () => void;
  close(): Promise<void>;
}
