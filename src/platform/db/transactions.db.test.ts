import { expect, test, vi } from 'vitest';
import { openForTest, urlOf } from '../../../test/databases/databases.js';
import { fail, notebook, signal } from '../../../test/databases/notes.js';
import { runInThread } from '../jobs/thread.js';
import * as errors from './errors.js';

test('a reader neither waits for a writer nor sees its rows', async () => {
  const { db, write, kept } = await notebook();
  const [written, read] = [signal(), signal()];
  const writer = db.transaction(() =>
    write('a')
      .then(written.give)
      .then(() => read.given),
  );
  await written.given;
  expect([await kept(), await db.transaction(kept, { readOnly: true })]).toEqual([[], []]);
  read.give();
  await writer;
  expect(await kept()).toEqual(['a']);
});

test('the database refuses a write in a read-only transaction, and only there', async () => {
  const { db, write, kept } = await notebook({ pool: { size: 1 } });
  const writing = db.transaction(() => db.transaction(() => write('a')), { readOnly: true });
  await expect(writing).rejects.toThrow(errors.ReadOnlyViolation);
  await write('b');
  expect(await kept()).toEqual(['b']);
});

test('an error on the list is thrown on, and the work is kept', async () => {
  const { db, write, kept } = await notebook();
  const options = { commitOn: [RangeError] };
  const work = () => write('a').then(() => Promise.reject(new RangeError()));
  const joined = db.transaction(() => db.transaction(work, options), options);
  await expect(joined).rejects.toThrow(RangeError);
  await expect(db.transaction(() => write('b').then(fail), options)).rejects.toThrow('refused');
  expect(await kept()).toEqual(['a']);
});

test('a failed statement ends the transaction on every engine', async () => {
  const { db, write, kept } = await notebook();
  const outer = db.transaction(() => Promise.allSettled(['a', 'a', 'b'].map(write)));
  await expect(outer).rejects.toThrow(errors.TransactionDoomed);
  expect(await kept()).toEqual([]);
});

test('work that outlives its transaction is refused, not committed by itself', async () => {
  const { db, write, kept } = await notebook();
  const ended = signal();
  let straggler;
  const outer = db.transaction(() => {
    straggler = ended.given.then(() => write('late'));
    return fail();
  });
  await outer.catch(ended.give);
  await expect(straggler).rejects.toThrow(/transaction has ended/);
  expect(await kept()).toEqual([]);
});

test('actions run after the outermost end, and are free to write', async () => {
  const log = { error: vi.fn() };
  const { db, write, kept } = await notebook({ log });
  const noting = (name, then?) => async () => {
    db.afterCommit(() => write(`${name} committed`));
    db.afterRollback(() => write(`${name} rolled back`));
    await then?.();
  };
  await db.transaction(async () => {
    db.afterCommit(fail);
    await db.transaction(noting('joined'));
    await db.transaction(noting('savepoint', fail), { propagation: 'nested' }).catch(() => {});
    expect(await kept()).toEqual([]);
  });
  await db.transaction(noting('outer', fail)).catch(() => {});
  expect(await kept()).toEqual(['joined committed', 'outer rolled back', 'savepoint rolled back']);
  expect(log.error).toHaveBeenCalledOnce();
});

test('two databases keep their transactions apart', async () => {
  const [one, two] = [await notebook(), await notebook()];
  const both = one.db.transaction(async () => {
    await two.db.transaction(() => one.write('a').then(() => two.write('b')));
    await fail();
  });
  await expect(both).rejects.toThrow('refused');
  expect([await one.kept(), await two.kept()]).toEqual([[], ['b']]);
});

test.each(['required', 'nested'])(
  'locks taken in opposite orders lose no update (%s)',
  async (propagation) => {
    const { db, write } = await notebook();
    await Promise.all(['a', 'b'].map(write));
    const counters = db.query.selectFrom('counters').select('value');
    async function raise(name) {
      const [{ value }] = await counters.where('name', '=', name).$call(db.locked).execute();
      await db.query
        .updateTable('counters')
        .set({ value: value + 1 })
        .where('name', '=', name)
        .execute();
    }
    const holding = { a: signal(), b: signal() };
    let attempts = 0;
    const cross = (first, second) =>
      db.transaction(async () => {
        attempts += 1;
        await raise(first).then(holding[first].give);
        if (db.engine !== 'sqlite') await holding[second].given;
        await db.transaction(() => raise(second), { propagation }).catch(() => {});
      });
    await Promise.all([cross('a', 'b'), cross('b', 'a')]);
    expect(await counters.execute()).toEqual([{ value: 2 }, { value: 2 }]);
    expect(attempts).toBeGreaterThanOrEqual(db.engine === 'sqlite' ? 2 : 3);
  },
);

test('a deadlock is tried again a bounded number of times', async () => {
  const { db } = await notebook();
  const work = vi.fn().mockRejectedValue(new errors.Deadlock());
  await expect(db.transaction(work)).rejects.toThrow(errors.DatabaseUnavailable);
  expect(work).toHaveBeenCalledTimes(16);
});

test('a wait for a lock of another process ends, and blocks nothing meanwhile', async () => {
  const { db, write, kept } = await notebook({ pool: { waitMs: 1000 } });
  const other = await openForTest(urlOf(db));
  const [locked, done] = [signal(), signal()];
  const holder = other.transaction(async () => {
    await other.insert('counters', { name: 'a', value: 1 }).then(locked.give);
    await done.given;
  });
  await locked.given;
  const waiting = write('a').catch((error) => error);
  const timer = new Promise((resolve) => setTimeout(resolve, 50, 'timer'));
  expect(await Promise.race([waiting, timer])).toBe('timer');
  expect(await waiting).toBeInstanceOf(errors.DatabaseUnavailable);
  done.give();
  await holder;
  await write('b');
  expect(await kept()).toEqual(['a', 'b']);
});

test('a thread that writes without a pause takes turns with the desk', async () => {
  const { db } = await notebook();
  const stopper = new AbortController();
  const busy = signal();
  const module = new URL('../../../test/databases/threads.js', import.meta.url);
  const options = { signal: stopper.signal, onProgress: busy.give };
  const importing = runInThread(module, 'writeUntilAborted', urlOf(db), options);
  await busy.given;
  const ids = [];
  for (let n = 0; n < 15; n++) ids.push(await db.insert('books', { title: 'desk' }));
  stopper.abort();
  await importing;
  expect(ids.at(-1) - ids[0]).toBeLessThan(15 * 4);
});
