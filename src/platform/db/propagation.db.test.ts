import { describe, expect, test, vi } from 'vitest';
import { fail, notebook } from '../../../test/databases/notes.js';
import { TransactionDoomed, TransactionMisuse, UniqueViolation } from './errors.js';

describe('outside a transaction', () => {
  test.each(['required', 'nested', 'requiresNew'])('%s begins one', async (propagation) => {
    const { db, write, kept } = await notebook();
    await db.transaction(() => write('a'), { propagation });
    const failing = db.transaction(() => write('b').then(fail), { propagation });
    await expect(failing).rejects.toThrow('refused');
    expect(await kept()).toEqual(['a']);
  });

  test.each(['supports', 'notSupported', 'never'])('%s runs without one', async (propagation) => {
    const { db, write, kept } = await notebook();
    const failing = db.transaction(() => write('a').then(fail), { propagation });
    await expect(failing).rejects.toThrow('refused');
    expect(await kept()).toEqual(['a']);
  });

  test('mandatory is refused', async () => {
    const { db } = await notebook();
    const work = vi.fn();
    await expect(db.transaction(work, { propagation: 'mandatory' })).rejects.toThrow(/inside a/);
    expect(work).not.toHaveBeenCalled();
  });
});

describe('inside a transaction', () => {
  describe.each(['required', 'mandatory', 'supports', 'nested'])('%s', (propagation) => {
    test('sees its rows, and stands or falls with it', async () => {
      const { db, write, kept } = await notebook();
      const inner = (name) => db.transaction(() => write(name).then(kept), { propagation });
      expect(await db.transaction(() => write('a').then(() => inner('b')))).toEqual(['a', 'b']);
      await expect(db.transaction(() => inner('c').then(fail))).rejects.toThrow('refused');
      expect(await kept()).toEqual(['a', 'b']);
    });
  });

  test.each(['required', 'mandatory', 'supports'])(
    '%s dooms it by failing, even when the error is caught',
    async (propagation) => {
      const { db, write, kept } = await notebook();
      const outer = db.transaction(async () => {
        await db.transaction(fail, { propagation }).catch(() => {});
        await write('a');
      });
      await expect(outer).rejects.toThrow(TransactionDoomed);
      await expect(outer).rejects.toThrow(/a part of it failed \(Error: refused\)/);
      expect(await kept()).toEqual([]);
    },
  );

  test('nested fails alone, at any depth, also on a failed statement', async () => {
    const { db, write, kept } = await notebook();
    const nested = (work) => db.transaction(work, { propagation: 'nested' });
    await db.transaction(async () => {
      await nested(async () => {
        await write('a');
        const twice = () => write('b').then(() => db.transaction(() => write('a')));
        await expect(nested(twice)).rejects.toThrow(UniqueViolation);
        await write('c');
      });
      await expect(nested(() => nested(() => write('d')).then(fail))).rejects.toThrow('refused');
      await write('e');
    });
    expect(await kept()).toEqual(['a', 'c', 'e']);
  });

  test('nested cannot run beside other work of the same transaction', async () => {
    const { db, write, kept } = await notebook();
    const nested = (name) => db.transaction(() => write(name), { propagation: 'nested' });
    const both = db.transaction(() => Promise.all([nested('a'), nested('b')]));
    await expect(both).rejects.toThrow(/nested transaction is under way/);
    expect(await kept()).toEqual([]);
  });

  describe.each(['requiresNew', 'notSupported'])('%s', (propagation) => {
    test('does not see its rows, and fails without dooming it', async () => {
      const { db, write, kept } = await notebook();
      const options = { propagation, readOnly: true };
      await db.transaction(async () => {
        await write('a');
        expect(await db.transaction(kept, options)).toEqual([]);
        await expect(db.transaction(fail, options)).rejects.toThrow('refused');
        expect(await kept()).toEqual(['a']);
      });
      expect(await kept()).toEqual(['a']);
    });

    test('writes what outlasts its rollback, or on SQLite says at once that it cannot', async () => {
      const { db, write, kept } = await notebook();
      const outer = db.transaction(async () => {
        await write('a');
        await db.transaction(() => write('b'), { propagation });
        await fail();
      });
      await expect(outer).rejects.toThrow(db.engine === 'sqlite' ? /one writer/ : 'refused');
      expect(await kept()).toEqual(db.engine === 'sqlite' ? [] : ['b']);
    });

    test('can write, on every engine, if it is read-only', async () => {
      const { db, write, kept } = await notebook();
      const inner = () => db.transaction(() => write('a'), { propagation });
      expect(await db.transaction(() => inner().then(kept), { readOnly: true })).toEqual([]);
      expect(await kept()).toEqual(['a']);
    });
  });

  test('never is refused', async () => {
    const { db } = await notebook();
    const work = vi.fn();
    const outer = db.transaction(() => db.transaction(work, { propagation: 'never' }));
    await expect(outer).rejects.toThrow(TransactionMisuse);
    expect(work).not.toHaveBeenCalled();
  });
});
