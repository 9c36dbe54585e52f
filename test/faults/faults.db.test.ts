import { expect, inject, onTestFinished, test } from 'vitest';
import { testFolder } from '../support/folders.js';
import { audit } from './audit.js';
import { startDatabase } from './database.js';
import { runFaults } from './run.js';
import { newLedger } from './writers.js';

test('no acknowledged write is lost when the site is killed or its database crashes', async () => {
  const kind = inject('databaseKind');
  const server = kind === 'sqlite' ? undefined : await startDatabase(kind);
  onTestFinished(() => server?.stop());
  const folder = testFolder();
  const env = { DATA_DIR: folder, DATABASE_URL: server?.url ?? `sqlite:${folder}/library.db` };

  const database = server && { ...server, restarts: 1 };
  const result = await runFaults({ env, seed: 'ci', kills: server ? 2 : 4, database });
  expect(result.faults).toEqual([]);
  expect(result.cutOff).toBeGreaterThan(0);

  // The audit itself must be able to fail.
  const neverMade = new Map([[999_999, [{ title: 'Lost', hasCover: false }]]]);
  const { faults } = await audit(env, { ...newLedger(), books: neverMade });
  expect(faults).toEqual(['Book 999999 is not as it was acknowledged']);
}, 240_000);
