import { isDeepStrictEqual } from 'node:util';
import { DAY } from '../../src/base/clock.js';
import { sweepCovers } from '../../src/catalogue/covers/upkeep.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { createFiles } from '../../src/platform/files/files.js';
import { runCommand } from '../support/command.js';
import type { Ledger } from './writers.js';

/** Compares the library with what the writers were told, after the sweep of two days later. */
export async function audit(env: { DATA_DIR: string; DATABASE_URL: string }, ledger: Ledger) {
  const db = await openDatabase({ url: env.DATABASE_URL });
  try {
    const rows = await db.query.selectFrom('books').select(['id', 'title', 'cover']).execute();
    const found = new Map(rows.map((row) => [row.id, { title: row.title, hasCover: !!row.cover }]));
    const lost = [...ledger.books]
      .filter(([id, states]) => !states.some((it) => isDeepStrictEqual(it, found.get(id) ?? null)))
      .map(([id]) => `Book ${id} is not as it was acknowledged`);

    const entries = await db.query.selectFrom('book_history').select('id').execute();
    if (entries.length < ledger.acknowledged) lost.push('A write is missing from the history');

    const clock = { now: () => Date.now() + 2 * DAY };
    const swept = await sweepCovers(db, createFiles({ db, clock, dataDir: env.DATA_DIR }));
    const check = await runCommand(['check'], env);
    const inconsistent = check.code === 0 ? [] : [check.stdout + check.stderr];
    return { sweptFiles: swept.length, faults: [...ledger.unexpected, ...lost, ...inconsistent] };
  } finally {
    await db.close();
  }
}
