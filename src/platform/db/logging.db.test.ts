import { expect, test, vi } from 'vitest';
import { notebook } from '../../../test/databases/notes.js';
import { runSql } from './run-sql.js';

const logAt = (level) => ({ level, debug: vi.fn(), warn: vi.fn(), error: vi.fn() });

test('at debug level, SQL is logged with its time and without its values', async () => {
  const log = logAt('debug');
  const { write } = await notebook({ log });
  await write('hunter2');
  const entry = { sql: expect.stringContaining('insert into'), ms: expect.any(Number) };
  expect(log.debug.mock.calls).toEqual([[entry, 'SQL']]);
  expect(JSON.stringify(log.debug.mock.calls)).not.toContain('hunter2');
});

test('the error of a failed statement does not carry its values', async () => {
  const { db } = await notebook();
  const error = await db.insert('counters', { name: 'hunter2', value: null }).catch((e) => e);
  expect(error.message).toMatch(/null/i);
  expect(JSON.stringify({ ...error, stack: error.stack })).not.toContain('hunter2');
});

test('a connection held too long is logged with where it was taken', async () => {
  const log = logAt('info');
  const { db } = await notebook({ log, pool: { heldWarningMs: 10 } });
  await db.transaction(() =>
    runSql(db, 'select 1').then(() => vi.waitUntil(() => log.warn.mock.lastCall)),
  );
  expect(log.warn.mock.lastCall[0].stack).toContain('logging.db.test.ts');
  expect(log.debug).not.toHaveBeenCalled();
});
