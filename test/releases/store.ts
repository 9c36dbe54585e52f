// Stores a small library with this version, for every later one to open: npx tsx test/releases/store.ts
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { upgradeDatabase } from '../../src/admin/backup/upgrade.js';
import { writeBackup } from '../../src/admin/backup/write.js';
import { createServices } from '../../src/app/services.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { testClock } from '../support/clock.js';
import { contentsOf, STORED_AT } from './contents.js';
import { fill } from './fill.js';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const target = join(import.meta.dirname, 'fixtures', version);
mkdirSync(join(target, '..'), { recursive: true });
// This fails if the version has been stored: what a release stored is never written again.
mkdirSync(target);

const dataDir = mkdtempSync(join(tmpdir(), 'dustjacket-'));
const settings = readSettings({ DATA_DIR: dataDir, TIME_ZONE: 'UTC' });
const library = {
  db: await openDatabase({ url: settings.DATABASE_URL }),
  dataDir,
  clock: testClock(STORED_AT),
};
await upgradeDatabase(library);
const services = createServices({ ...library, settings, log: createLog('warn') });
await fill(services);
writeFileSync(
  join(target, 'contents.json'),
  `${JSON.stringify(await contentsOf(services), null, 1)}\n`,
);
await writeBackup(library, join(target, 'backup.tar.gz'));
await library.db.close();

writeFileSync(
  join(target, 'dustjacket.sqlite.gz'),
  gzipSync(readFileSync(join(dataDir, 'dustjacket.sqlite'))),
);
for (const folder of ['covers', 'pages'])
  cpSync(join(dataDir, folder), join(target, 'files', folder), { recursive: true });
rmSync(dataDir, { recursive: true });
