// The library that a release stores: one of each thing that it can keep.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Services } from '../../src/app/services.js';
import { OPERATOR, type Actor } from '../../src/base/access.js';
import { hashNewPassword } from '../../src/people/users/passwords.js';
import { picture } from '../samples/pictures.js';
import { byName } from '../support/by-name.js';
import { charge } from '../support/charging.js';
import { ALL_FIELDS } from '../support/members.js';
import { addThreeFields } from '../support/own-fields.js';
import { PASSWORD, userDetails } from '../support/people.js';
import { IDENTITY, PIN } from './contents.js';

export async function fill(services: Services) {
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

  await addMembership(services, ada, kid.id);
  await addCollection(services, ada, kid);
  await addUndoable(services, ada);
}

async function addMembership(services: Services, ada: Actor, kidId: number) {
  const { preferences, users, oidc, lending } = byName(services);
  await preferences.update(ada, { ...ALL_FIELDS, hasFamilies: true });
  const details = { borrowerType: 'Teacher', phone: '555 0100', note: 'Mondays', language: 'ar' };
  const mum = await users.create(
    ada,
    userDetails('mum', 'member', { ...details, memberUntil: '2026-12-31' }),
  );
  await lending.families.addParent(ada, kidId, 'mum');
  await oidc.ties.add(
    ada,
    mum.id,
    { ...IDENTITY, email: 'mum@school.example', name: null },
    'admin',
  );

  const rule = { borrowerType: 'Teacher', kind: null, placeId: null, terms: { loans: 30 } };
  await lending.specialRules.add(ada, rule);
  await lending.stations.add(ada, { name: 'Hall', needsPin: true, showsNames: false });
  await lending.pins.set(ada, kidId, PIN);
  await lending.reminders.wording.set(ada, 'en', { subject: '{library}: {topic}' });

  await charge(services);
  await lending.money.charges.add(ada, mum.id, { reason: 'other', note: 'Card', amount: 300 });
  await lending.money.charges.pay(ada, mum.id, { amount: 100 });
}

async function addCollection(services: Services, ada: Actor, kid: Actor) {
  const { books, kinds, ownFields, lists, wishes, shelves, welcome, look, pages } =
    byName(services);
  const { level, donor } = await addThreeFields(ownFields);
  const sack = await books.add(ada, {
    title: 'Winter Tales',
    kind: (await kinds.add(ada, 'Story sack')).key,
    code: '0028-0836',
    edition: '2nd',
    authors: ['Ann Le Gall'],
    credits: [{ name: 'Ann Le Gall', role: 'translator', filedAs: 'Le Gall, Ann' }],
    ownValues: { [level.id]: 'Gold', [donor.id]: 'The parish' },
    copies: [{ price: 1250, callNumber: 'SACK 1' }],
  });

  const list = await lists.add(ada, { name: 'Picks', note: 'For spring', isShown: true });
  await lists.addBooks(ada, list.id, [sack.id, 1]);
  await lists.own.add(kid, sack.id);
  await shelves.add(ada, { kind: 'subject', tag: 'Romance' });
  await welcome.update(ada, { heading: 'Welcome', takesWishes: true });
  await wishes.ask(kid, { title: 'Momo', isbn: null, note: 'Please' });
  await look.update(ada, { look: 'children', colour: '#1a5fb4' });
  await pages.writing.add(ada, { title: 'Rules', text: 'Be **kind**.' });
}

/** The steps of the undo log are stored too. */
async function addUndoable(services: Services, ada: Actor) {
  const { books, deletion, users, renames, lists, places, copies } = byName(services);
  const spare = await books.add(ada, { title: 'Spare', tags: ['Old'] });
  await renames.rename(ada, { kind: 'tag', from: 'Old', to: 'Worn' });
  await deletion.ofBook(ada, spare.id, 2);
  await users.remove(ada, (await users.create(ada, userDetails('leaver'))).id);
  await lists.remove(ada, (await lists.add(ada, { name: 'Past', note: null, isShown: false })).id);
  await copies.removePlace(ada, (await places.add(ada, { name: 'Cellar', loanDays: 7 })).id);
}
