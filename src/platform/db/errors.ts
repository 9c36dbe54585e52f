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
