// Stores a small library with this version, for every later one to open: npx tsx test/releases/store.ts
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { upgradeDatabase } from '../../src/admin/backup/upgrade.js';
import { writeBackup } from '../../src/admin/backup/write.js';
import { createServices, type Services } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import { hashNewPassword } from '../../src/people/users/passwords.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { picture } from '../samples/pictures.js';
import { byName } from '../support/by-name.js';
import { testClock } from '../support/clock.js';
import { PASSWORD } from '../support/people.js';
import { contentsOf, STORED_AT } from './contents.js';

async function fill(services: Services) {
  const { settings, users, books, covers, lending, exchange, ...more } = byName(services);
  const person = { fullName: null, email: 'home@example.org', cardNumber: null, group: null };
  const admin = { ...person, screenName: 'Ada', role: 'admin' } as const;
  const ada = await users.create(OPERATOR, admin, await hashNewPassword(PASSWORD, admin));
  const kid = await users.create(ada, {
    ...person,
    screenName: '小明',
    role: 'member',
    group: '5A',
    cardNumber: '007',
  });
  await more.preferences.update(ada, { name: 'Elm Street Library' });
  await more.tokens.issue(ada, 'A script', PASSWORD);

  const copies = [{ barcode: '00042', place: 'Attic' }, { barcode: '42' }];
  const emma = await books.add(ada, {
    title: 'Emma',
    authors: ['Jane Austen'],
    tags: ['Romance'],
    copies,
  });
  await covers.saveWith({ bytes: await picture(60, 90).png().toBuffer() }, (cover) =>
    books.update(ada, emma.id, 1, { ...cover, year: 1815, isbn: '9780306406157' }),
  );
  const gone = await books.add(ada, { title: 'Walden' });
  await books.remove(ada, gone.id, 1);

  const csv = join(settings.DATA_DIR, 'books.csv');
  writeFileSync(
    csv,
    'Title,Author,Donor\n红楼梦,曹雪芹,\nLes Misérables,"Hugo, Victor",The parish\n',
  );
  const file = await exchange.imports.open(csv, {});
  await exchange.imports.run(
    ada,
    (await exchange.imports.create(ada, file, { name: 'books.csv' })).id,
    file,
  );

  for (const { id } of emma.copies) await lending.loans.lend(ada, { copyId: id, userId: kid.id });
  await lending.holds.place(ada, emma.id, ada.id);
  await lending.loans.takeBack(ada, emma.copies[1].id);

  mkdirSync(join(settings.DATA_DIR, 'pages'));
  writeFileSync(join(settings.DATA_DIR, 'pages/hours.html'), '<title>Hours</title>Tuesdays');
}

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
