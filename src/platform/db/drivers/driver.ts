import type { Engine } from '../database.js';

export type Value = string | number | bigint | null;

export interface Result {
  rows: unknown[];
  /** The rows that a write matched. */
  count?: number;
  insertId?: number;
}

/** Its failures are the classes of errors.ts, where one fits. */
export type Run = (sql: string, values?: Value[]) => Promise<Result>;

/** The same for values that are not checked yet. It picks the connection. */
export type Execute = (sql: string, parameters: readonly unknown[]) => Promise<Result>;

/** A connection with a transaction begun. */
export interface OpenTransaction {
  run: Run;
  /** Also gives the connection back, whether or not it succeeds. */
  end(how: 'commit' | 'rollback'): Promise<void>;
}

export interface Driver {
  engine: Engine;
  /** Set where an insert cannot return its ids: how far apart those of one statement are. */
  idStep?: number;
  /** These two run one statement outside any transaction. */
  read: Run;
  write: Run;
  /** In place of `read` for a long query, where that would block the event loop. */
  readApart?: Run;
  begin(readOnly: boolean): Promise<OpenTransaction>;
  close(): Promise<void>;
}

export interface PoolSettings {
  /** The most connections that one process opens. */
  size: number;
  /** How long to wait for a connection or a lock. */
  waitMs: number;
  /** An unused connection is closed after this long. */
  idleMs: number;
  /** A silent connection is probed after this long. */
  keepAliveMs: number;
  /** A transaction that lasts longer is logged, with where it began. */
  heldWarningMs: number;
}
