import { buildApp } from '../../src/app/app.js';
import { createServices } from '../../src/app/services.js';
import { OPERATOR } from '../../src/base/access.js';
import { systemClock as clock } from '../../src/base/clock.js';
import { createLog } from '../../src/base/log.js';
import { paths } from '../../src/base/paths/index.js';
import { readSettings } from '../../src/base/settings.js';
import { hashNewPassword } from '../../src/people/users/passwords.js';
import type { Database } from '../../src/platform/db/database.js';
import { PASSWORD, userDetails } from '../../test/support/people.js';
import { KINDS, type Known, makeSearches } from '../relevance/searches.js';
import { alternate, median, ratios } from '../rounds.js';

const EACH = 50;
const ROUNDS = 5;
const [AS_IT_IS = '', ...FORGIVEN] = KINDS;

type Ask = (text: string, isForgiving: boolean) => Promise<unknown>;

/** Gives a function that times each kind of forgiven search against the same books' exact titles. */
export async function openComparison(db: Database, DATA_DIR: string, now: () => number) {
  const services = createServices({
    db,
    clock,
    settings: readSettings({ DATA_DIR }),
    log: createLog('warn'),
  });
  const admin = userDetails('admin', 'admin');
  await services.people.users.create(OPERATOR, admin, await hashNewPassword(PASSWORD, admin));
  const app = await buildApp(services);

  const page: Ask = async (q, isForgiving) => {
    const { statusCode } = await app.inject(paths.books({ q, exact: !isForgiving }));
    if (statusCode !== 200) throw new Error(`The search for "${q}" answered ${statusCode}.`);
  };
  const index: Ask = (text, isForgiving) =>
    services.catalogue.search.find({ text, filters: {}, offset: 0, limit: 26, isForgiving });

  async function compare(ask: Ask, titles: string[], texts: string[]): Promise<string> {
    async function mean(some: string[], isForgiving: boolean) {
      const start = now();
      for (const text of some) await ask(text, isForgiving);
      return (now() - start) / some.length;
    }
    const { exact, forgiven } = await alternate(ROUNDS, {
      exact: () => mean(titles, false),
      forgiven: () => mean(texts, true),
    });
    const ratio = median(ratios(forgiven, exact));
    return `${median(forgiven).toFixed(2)} / ${median(exact).toFixed(2)} = ${ratio.toFixed(1)}`;
  }

  return async (books: Known[]) => {
    const searches = makeSearches(books, EACH, 1);
    const rows = [
      ['all but the last row', FORGIVEN] as const,
      ...[...FORGIVEN, AS_IT_IS].map((kind) => [kind, [kind]] as const),
    ];
    const table: Record<string, object> = {};
    for (const [name, kinds] of rows) {
      const some = searches.filter(({ kind }) => kinds.includes(kind));
      const texts = some.map(({ text }) => text);
      const titles = name === AS_IT_IS ? texts : some.map(({ book }) => book.title);
      table[name] = {
        page: await compare(page, titles, texts),
        'index alone': await compare(index, titles, texts),
      };
    }
    return table;
  };
}
