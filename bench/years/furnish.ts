import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import type { Services } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { hashNewPassword } from '../../src/people/users/passwords.js';
import { picture } from '../../test/samples/pictures.js';
import { byName } from '../../test/support/by-name.js';
import { charge } from '../../test/support/charging.js';
import { addThreeFields } from '../../test/support/own-fields.js';
import { PASSWORD, userDetails } from '../../test/support/people.js';

const BACKUP = 'dustjacket-2020-01-01T000000Z-manual.tar.gz';
const ROWS = 'Title,Author\nEmma,Jane Austen\n,Nobody\n';

export type Furnished = Awaited<ReturnType<typeof furnish>>;

/** Adds to an old library one of each thing that has a page. Its first own record of each has id 1. */
export async function furnish(services: Services) {
  const { db, settings, users, books, covers, lists, wishes, stockTakes, ...more } =
    byName(services);

  const password = await hashNewPassword(PASSWORD, { screenName: 'staff', role: 'admin' });
  await users.create(OPERATOR, userDetails('staff', 'admin'), password);
  const member = await users.get(OPERATOR, 1);
  await db.query
    .updateTable('users')
    .set({ password_hash: password.hash })
    .where('id', '=', 1)
    .execute();

  const bytes = await picture(200, 300).jpeg().toBuffer();
  const issue = { title: 'Nature', kind: 'magazine', seriesNumber: '12' };
  const magazine = await covers.saveWith({ bytes }, (cover) =>
    books.add(OPERATOR, { ...issue, ...cover }),
  );

  await addThreeFields(more.ownFields);
  await more.kinds.add(OPERATOR, 'Story sack');
  await lists.add(OPERATOR, { name: 'Picks', note: null, isShown: true });
  await lists.addBooks(OPERATOR, 1, [1, 2, 3, 4, 5]);
  await lists.own.add(member, 1);
  await wishes.ask(member, { title: 'Momo', isbn: null, note: null });

  const { lending } = services;
  const rule = { borrowerType: 'Teacher', kind: null, placeId: null, terms: { loans: 30 } };
  await lending.specialRules.add(OPERATOR, rule);
  await charge(services);
  await lending.money.charges.add(OPERATOR, 1, { reason: 'other', note: null, amount: 100 });

  // No visit gets as far as the provider.
  const issuer = 'https://id.school.example';
  const client = { name: 'School', issuer, clientId: 'library', clientSecret: 'unused' };
  const rules = { linksByEmail: true, addsMembers: false, asksEveryTime: true };
  const oidc = { ...client, ...rules, domains: ['school.example'] };
  await more.machine.change(async () => ({ oidc, publicAddress: 'https://library.example' }));
  const stranger = {
    issuer,
    subject: '1',
    name: null,
    email: 'a@school.example',
    isVerified: true,
  };
  await more.oidc.attempts.record(stranger, 'nobody');

  const upload = () =>
    more.uploads.receive(OPERATOR, 'books.csv', Readable.from([Buffer.from(ROWS)]));
  const { id, upload: stored } = await upload();
  const file = await more.imports.open(join(settings.DATA_DIR, stored!), {});
  await more.imports.run(OPERATOR, id, file);
  await upload();

  // The one place holds every copy, and a fifth of them have been scanned.
  await stockTakes.start(OPERATOR, 1);
  const size = await books.count();
  const first = db.query.selectFrom('copies').select(['place_id', 'barcode']).orderBy('id');
  const scanned = await first.limit(Math.floor(size / 5)).execute();
  await db.insertMany('stock_scans', scanned);

  for (const name of ['pages/hours.html', `backups/${BACKUP}`]) {
    const path = join(settings.DATA_DIR, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '<title>Opening hours</title>');
  }

  return {
    size,
    member,
    book: await books.get(1),
    magazine,
    backup: BACKUP,
    barcode: scanned[0]!.barcode,
    page: await services.admin.pages.writing.add(OPERATOR, { title: 'Rules', text: 'Be kind.' }),
    calendar: await more.calendarFeeds.start(member),
  };
}
