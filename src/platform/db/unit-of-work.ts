import type { Result, OpenTransaction, Value } from './drivers/driver.js';
import { TransactionDoomed, TransactionMisuse } from './errors.js';

export type Callback = () => void | Promise<void>;

/** A transaction, or a savepoint within one: work that is kept or undone as a whole. */
export class UnitOfWork {
  readonly afterCommit: Callback[] = [];
  readonly afterRollback: Callback[] = [];
  ended = false;
  /** Set once it can only be rolled back. */
  doom?: { cause: unknown };
  private statementFailed = false;
  private child?: UnitOfWork;
  private lastStatement: Promise<unknown> = Promise.resolve();

  constructor(
    readonly transaction: OpenTransaction,
    readonly depth = 0,
  ) {}

  /** Statements are queued, so that none is under way when one before it fails. */
  async run(sql: string, values?: Value[]): Promise<Result> {
    this.requireUsable();
    const result = this.lastStatement.then(() => {
      // PostgreSQL refuses here, and MySQL may have rolled back and would commit this by itself.
      if (this.statementFailed) throw new TransactionDoomed(this.doom?.cause);
      return this.transaction.run(sql, values);
    });
    this.lastStatement = result.catch((error) => this.fail(error));
    return result;
  }

  fail(cause: unknown): void {
    this.statementFailed = true;
    this.doom ??= { cause };
  }

  requireUsable(): void {
    if (this.ended) {
      throw new TransactionMisuse(
        'Its transaction has ended. Await all work inside a transaction.',
      );
    }
    if (this.child && !this.child.ended) {
      throw new TransactionMisuse('A nested transaction is under way. Await it before going on.');
    }
  }

  beginChild(): UnitOfWork {
    this.child = new UnitOfWork(this.transaction, this.depth + 1);
    return this.child;
  }

  /** Takes no more statements, and waits for those already given. */
  async end(): Promise<void> {
    this.ended = true;
    if (this.child && !this.child.ended) {
      this.doom ??= { cause: new TransactionMisuse('A nested transaction was not awaited.') };
      await this.child.end();
    }
    await this.lastStatement;
  }
}
