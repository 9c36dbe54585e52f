import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Services } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { coverFiles } from '../../src/catalogue/covers/names.js';
import { byName } from '../support/by-name.js';
import { PASSWORD } from '../support/people.js';

export const STORED_AT = '2026-03-02T10:00:00Z';

export const IDENTITY = { issuer: 'https://id.school.example', subject: '42' };
export const PIN = '2468';

/** All that the stored library shows its users. A later version may show more, and never less. */
export async function contentsOf(given: Services) {
  const services = byName(given);
  const { books, bookList, users, lending, history, files, exchange } = services;
  const all = [];
  for await (const batch of books.all()) all.push(...batch);
  const hashOf = (name: string) =>
    createHash('sha256')
      .update(readFileSync(files.pathOf(name)))
      .digest('hex');
  const titles = async (query) => (await bookList.page(query)).entries.map(({ title }) => title);
  const window = { offset: 0, limit: 25 };
  const admin = await users.authenticate('ADA', PASSWORD);

  return {
    library: await services.preferences.get(),
    books: all,
    byAuthor: await titles({ sort: 'author' }),
    found: [
      await titles({ q: 'miser' }),
      await titles({ q: '楼' }),
      await titles({ tag: 'Romance' }),
    ],
    files: [
      ...all.flatMap(({ cover }) => (cover ? coverFiles(cover) : [])),
      'pages/hours.html',
    ].map(hashOf),
    places: await services.places.all(),
    users: await users.all(OPERATOR),
    signsIn: admin?.screenName,
    tokens: await services.tokens.list(admin!),
    rules: await lending.rules.get(),
    openLoans: await lending.overview.loans(OPERATOR, 'open', window),
    pastLoans: await lending.overview.loans(OPERATOR, 'past', window),
    holds: await lending.overview.holds(OPERATOR),
    history: (await history.ofBook(OPERATOR, 1)).items,
    deleted: (await history.deleted(OPERATOR, '')).items,
    imports: await exchange.imports.latest(OPERATOR),
    ...(await laterContentsOf(given)),
  };
}

/** What 0.1.0 could not store. */
async function laterContentsOf(given: Services) {
  const { users, lending, lists, oidc, pages, ...services } = byName(given);
  const kid = await users.get(OPERATOR, 2);
  const idsOf = (records: { id: number }[]) => records.map(({ id }) => id);
  const shown = await lists.all(OPERATOR);
  const written = (await pages.writing.list(OPERATOR)).filter(({ isHandMade }) => !isHandMade);

  return {
    ownFields: await services.ownFields.all(),
    parents: idsOf((await lending.families.of(OPERATOR, kid.id)).parents),
    tie: await oidc.ties.find(IDENTITY),
    stations: await lending.stations.all(OPERATOR),
    hasPin: await lending.pins.check(1, kid.id, PIN),
    ownWords: await lending.reminders.wording.get('en'),
    prices: await lending.money.settings.get(),
    debts: await lending.money.lists.debts(OPERATOR),
    lists: shown,
    listed: await Promise.all(shown.map(async (list) => idsOf(await lists.books(list)))),
    ownList: idsOf(await lists.own.books(kid)),
    welcome: await services.welcome.get(),
    wishes: await services.wishes.own(kid),
    pages: await Promise.all(written.map(({ name }) => pages.writing.get(OPERATOR, name))),
    deletedUsers: await users.deleted(OPERATOR),
    changes: (await services.undo.recent(OPERATOR)).items,
  };
}
