import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Services } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { coverFiles } from '../../src/catalogue/covers/names.js';
import { byName } from '../support/by-name.js';
import { PASSWORD } from '../support/people.js';

export const STORED_AT = '2026-03-02T10:00:00Z';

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
  };
}
