import { AsyncLocalStorage } from 'node:async_hooks';
import type { TransactionOptions, Transactions } from './database.js';
import type { Driver, Run } from './drivers/driver.js';
import { ConnectionLost, Deadlock, TransactionDoomed, TransactionMisuse } from './errors.js';
import type { Log } from './log.js';
import { retryingDeadlocks } from './retry.js';
import { UnitOfWork, type Callback } from './unit-of-work.js';

interface Scope {
  owner: Driver;
  unit?: UnitOfWork;
  /** The writing transaction that this code runs within, even if that is suspended. */
  writer?: UnitOfWork;
  /** The scope of the code around this, which may belong to another database. */
  outer?: Scope;
  isLongRead?: boolean;
}

type Work<T> = () => Promise<T>;

// One for all databases: on Node 20, each AsyncLocalStorage slows every promise for good.
const scopes = new AsyncLocalStorage<Scope>();

const isRead = (sql: string) =>
  /^[\s(]*(select|explain|show)\b/i.test(sql) ||
  (/^\s*with\b/i.test(sql) && !/\b(insert|update|delete)\b/i.test(sql));

const commitsOn = (error: unknown, { commitOn = [] }: TransactionOptions) =>
  commitOn.some((kind) => error instanceof kind);

export function createTransactions(
  driver: Driver,
  { log, heldWarningMs }: { log?: Log; heldWarningMs: number },
): Transactions & { run: Run } {
  function current(): Scope | undefined {
    let scope = scopes.getStore();
    while (scope && scope.owner !== driver) scope = scope.outer;
    return scope;
  }

  function within<T>(unit: UnitOfWork | undefined, work: () => T, writer = current()?.writer): T {
    const around = scopes.getStore();
    const outer = around?.owner === driver ? around.outer : around;
    return scopes.run({ owner: driver, unit, writer, outer }, work);
  }

  function requireFreeWriter(): void {
    if (driver.engine !== 'sqlite' || current()?.writer?.ended !== false) return;
    throw new TransactionMisuse(
      'SQLite has one writer at a time, and the suspended transaction is that writer. ' +
        'Do this write in afterCommit or afterRollback.',
    );
  }

  async function runActions(actions: Callback[]): Promise<void> {
    for (const action of actions) {
      try {
        await within(undefined, action);
      } catch (err) {
        log?.error({ err }, 'An action after a transaction failed');
      }
    }
  }

  /** Runs the work to its end. `undo` says that its changes must go; `finish` returns or throws. */
  async function attempt<T>(unit: UnitOfWork, work: Work<T>, options: TransactionOptions) {
    const [outcome] = await Promise.allSettled([(async () => work())()]);
    await unit.end();
    const refused = outcome.status === 'rejected' && !commitsOn(outcome.reason, options);
    const doom = unit.doom;
    function finish(): T {
      // A caught deadlock is still a reason to try again.
      if (doom?.cause instanceof Deadlock) throw doom.cause;
      if (doom && !refused) throw new TransactionDoomed(doom.cause);
      if (outcome.status === 'rejected') throw outcome.reason;
      return outcome.value;
    }
    return { undo: refused || doom !== undefined, finish };
  }

  async function runOnce<T>(work: Work<T>, options: TransactionOptions, origin?: Error) {
    const unit = new UnitOfWork(await driver.begin(options.readOnly ?? false));
    const warn = () =>
      log?.warn({ stack: origin?.stack }, `A connection has been held for ${heldWarningMs} ms`);
    const warning = origin && setTimeout(warn, heldWarningMs).unref();
    const writer = options.readOnly ? undefined : unit;
    const { undo, finish } = await attempt(unit, () => within(unit, work, writer), options);
    clearTimeout(warning);

    try {
      await unit.transaction.end(undo ? 'rollback' : 'commit');
    } catch (error) {
      if (!undo) {
        // The server may have committed before the connection broke, so nothing may be undone.
        if (!(error instanceof ConnectionLost)) await runActions(unit.afterRollback);
        throw error;
      }
    }
    await runActions(undo ? unit.afterRollback : unit.afterCommit);
    return finish();
  }

  function begin<T>(work: Work<T>, options: TransactionOptions): Promise<T> {
    if (!options.readOnly) requireFreeWriter();
    const origin = log && !options.isLong ? new Error('The transaction began here') : undefined;
    return retryingDeadlocks(() => runOnce(work, options, origin));
  }

  async function join<T>(unit: UnitOfWork, work: Work<T>, options: TransactionOptions) {
    unit.requireUsable();
    try {
      return await work();
    } catch (cause) {
      if (!commitsOn(cause, options)) unit.doom ??= { cause };
      throw cause;
    }
  }

  async function nest<T>(parent: UnitOfWork, work: Work<T>, options: TransactionOptions) {
    const savepoint = `savepoint level_${parent.depth + 1}`;
    parent.requireUsable();
    const begun = parent.run(savepoint);
    const unit = parent.beginChild();
    const inside = () => begun.then(() => within(unit, work));
    const { undo, finish } = await attempt(unit, inside, options);

    // MySQL has then rolled back all of the transaction, not only this part.
    if (unit.doom?.cause instanceof Deadlock) parent.fail(unit.doom.cause);
    if (!undo) {
      parent.afterCommit.push(...unit.afterCommit);
      parent.afterRollback.push(...unit.afterRollback);
      await parent.run(`release ${savepoint}`);
      return finish();
    }
    // Should these fail, the parent is doomed, and the first error is the one to tell.
    await Promise.allSettled([
      parent.run(`rollback to ${savepoint}`),
      parent.run(`release ${savepoint}`),
    ]);
    // They wait for the end of the transaction, where they are free to write.
    parent.afterCommit.push(...unit.afterRollback);
    parent.afterRollback.push(...unit.afterRollback);
    return finish();
  }

  async function transaction<T>(work: Work<T>, options: TransactionOptions = {}): Promise<T> {
    const unit = current()?.unit;
    switch (options.propagation ?? 'required') {
      case 'required':
        return unit ? join(unit, work, options) : begin(work, options);
      case 'nested':
        return unit ? nest(unit, work, options) : begin(work, options);
      case 'requiresNew':
        return begin(work, options);
      case 'mandatory':
        if (!unit) throw new TransactionMisuse('This must be called inside a transaction.');
        return join(unit, work, options);
      case 'supports':
        return unit ? join(unit, work, options) : work();
      case 'notSupported':
        return within(undefined, work);
      case 'never':
        if (unit) throw new TransactionMisuse('This must not be called inside a transaction.');
        return work();
    }
  }

  return {
    transaction,
    afterCommit(action) {
      const unit = current()?.unit;
      unit?.requireUsable();
      if (unit) unit.afterCommit.push(action);
      else void runActions([action]);
    },
    afterRollback(action) {
      const unit = current()?.unit;
      unit?.requireUsable();
      unit?.afterRollback.push(action);
    },
    longRead(work) {
      if (!driver.readApart) return work();
      const scope = { owner: driver, ...current(), outer: scopes.getStore(), isLongRead: true };
      return scopes.run(scope, work);
    },

    run(sql, values) {
      const { unit, isLongRead } = current() ?? {};
      if (unit) return unit.run(sql, values);
      if (isRead(sql)) return ((isLongRead && driver.readApart) || driver.read)(sql, values);
      requireFreeWriter();
      return retryingDeadlocks(() => driver.write(sql, values));
    },
  };
}
