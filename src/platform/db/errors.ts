import { Refusal } from '../../base/errors.js';

/** A unique index refused a row. */
export class UniqueViolation extends Error {
  override name = 'UniqueViolation';

  constructor(
    /** The columns of that index. */
    readonly columns: string[],
    options?: ErrorOptions,
  ) {
    super(`Another row has the same ${columns.join(', ')}`, options);
  }
}

/** A row refers to one that does not exist, or is deleted while another refers to it. */
export class ForeignKeyViolation extends Error {
  override name = 'ForeignKeyViolation';
}

/** The database cannot be reached just now. The message is one line, and holds no password. */
export class DatabaseUnavailable extends Error {
  override name = 'DatabaseUnavailable';
}

/** The connection broke, so nobody knows whether the last statement took effect. */
export class ConnectionLost extends DatabaseUnavailable {}

/** The server keeps its connections open, and answers nothing. */
export class ServerSilent extends ConnectionLost {}

/** Another process kept SQLite's write lock for longer than the wait allows. */
export class WriterBusy extends DatabaseUnavailable {}

export type StorageCause = 'diskFull' | 'readOnly' | 'diskError' | 'damaged';

/** The database answers, but what it is stored on has failed. Waiting does not mend that. */
export class StorageFault extends DatabaseUnavailable {
  constructor(
    readonly code: StorageCause,
    message: string,
  ) {
    super(message);
  }
}

/** The database gave this transaction up in favour of another. Running it again may succeed. */
export class Deadlock extends Error {
  override name = 'Deadlock';
}

/** A write in a read-only transaction. */
export class ReadOnlyViolation extends Error {
  override name = 'ReadOnlyViolation';
}

/** Part of the transaction failed. That error was caught, but the rest cannot be committed. */
export class TransactionDoomed extends Error {
  override name = 'TransactionDoomed';

  constructor(cause: unknown) {
    super(
      `The transaction is rolled back, because a part of it failed (${String(cause)}). ` +
        `To carry on after a failure, give that part the propagation 'nested'.`,
      { cause },
    );
  }
}

/** A fault in the calling code, such as `mandatory` outside a transaction. */
export class TransactionMisuse extends Error {
  override name = 'TransactionMisuse';
}

const SYSTEM_CAUSES: Record<string, StorageCause> = {
  ENOSPC: 'diskFull',
  EDQUOT: 'diskFull',
  EFBIG: 'diskFull',
  EROFS: 'readOnly',
  EIO: 'diskError',
};

/** For a failure of the database or of a file. */
export function storageCauseOf(error: unknown): StorageCause | undefined {
  if (error instanceof StorageFault) return error.code;
  if (error instanceof TransactionDoomed) return storageCauseOf(error.cause);
  return error instanceof Error
    ? SYSTEM_CAUSES[(error as NodeJS.ErrnoException).code ?? '']
    : undefined;
}

export function ignoreStorageFault(error: unknown): undefined {
  if (!storageCauseOf(error)) throw error;
}

/** A stack helps only with a fault of the program. */
export function loggable(err: unknown): { err: unknown } | { reason: string; values?: object } {
  if (err instanceof Refusal) return { reason: err.key, values: err.values };
  return storageCauseOf(err) ? { reason: (err as Error).message } : { err };
}
