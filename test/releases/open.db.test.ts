// What any release stored must open, whole, in this version.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { checkLibrary } from '../../src/admin/backup/check.js';
import { restoreBackup } from '../../src/admin/backup/load.js';
import { upgradeDatabase } from '../../src/admin/backup/upgrade.js';
import { createServices } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { openForTest, testDatabaseUrl } from '../databases/databases.js';
import { testClock } from '../support/clock.js';
import { testFolder } from '../support/folders.js';
import { contentsOf, STORED_AT } from './contents.js';

const fixtures = join(import.meta.dirname, 'fixtures');
const versions = readdirSync(fixtures);

async function open(given: Record<string, string>) {
  const settings = readSettings({ TIME_ZONE: 'UTC', ...given });
  const db = await openForTest(settings.DATABASE_URL);
  return {
    settings,
    db,
    dataDir: settings.DATA_DIR,
    clock: testClock(STORED_AT),
    log: createLog('warn'),
  };
}

async function expectWhole(library: Awaited<ReturnType<typeof open>>, version: string) {
  await upgradeDatabase(library);
  const services = createServices(library);
  const stored = JSON.parse(readFileSync(join(fixtures, version, 'contents.json'), 'utf8'));
  expect(await contentsOf(services)).toMatchObject(stored);

  const findings = [];
  for await (const finding of checkLibrary(library)) findings.push(finding);
  expect(findings).toEqual([]);
  expect((await services.catalogue.books.add(OPERATOR, { title: 'Next' })).id).toBeGreaterThan(
    stored.books.at(-1).id,
  );
  for (const { id } of stored.changes ?? []) await services.platform.undo.undo(OPERATOR, id);
  return services;
}

/** The stored member has one book out, for 14 days, and may have ten and renew each twice. */
async function expectSameLending({ catalogue, lending }: ReturnType<typeof createServices>) {
  const { copies } = await catalogue.books.add(OPERATOR, {
    title: 'Set',
    copies: Array(11).fill({}),
  });
  const lend = (n: number, userId = 2) =>
    lending.loans.lend(OPERATOR, { copyId: copies[n].id, userId });
  for (let n = 0; n < 9; n++) expect((await lend(n)).dueDay).toBe('2026-03-16');
  await expect(lend(9)).rejects.toMatchObject({
    key: 'lending.warnings.limit',
    values: { limit: 10 },
  });

  const renew = async (id: number) => (await lending.loans.renew(OPERATOR, id)).dueDay;
  const [own, admins] = [
    (await lending.overview.standing(OPERATOR, 2)).loans.at(-1),
    await lend(10, 1),
  ];
  expect([await renew(own.id), await renew(own.id)]).toEqual(['2026-03-30', '2026-04-13']);
  await expect(renew(own.id)).rejects.toThrow('lending.warnings.renewals');
  expect([await renew(admins.id), await renew(admins.id), await renew(admins.id)].at(-1)).toBe(
    '2026-04-27',
  );
}

test.each(versions)('the data folder of %s opens', async (version) => {
  const database = gunzipSync(readFileSync(join(fixtures, version, 'dustjacket.sqlite.gz')));
  const DATA_DIR = testFolder({ 'dustjacket.sqlite': database });
  cpSync(join(fixtures, version, 'files'), DATA_DIR, { recursive: true });
  await expectSameLending(await expectWhole(await open({ DATA_DIR }), version));
});

test.each(versions)('the backup of %s is restored', async (version) => {
  const library = await open({ DATA_DIR: testFolder(), DATABASE_URL: await testDatabaseUrl() });
  await restoreBackup(library, join(fixtures, version, 'backup.tar.gz'));
  await expectSameLending(await expectWhole(library, version));
});
