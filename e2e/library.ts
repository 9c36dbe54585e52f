// A library of its own for each browser test: the built site on a free port, on SQLite.
import { makeViewsStrict, requireViews } from '../test/support/strict-views.js';
import { eta } from '../dist/web/views.js';
import { byName } from '../test/support/by-name.js';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { upgradeDatabase } from '../dist/admin/backup/upgrade.js';
import { buildApp } from '../dist/app/app.js';
import { createServices } from '../dist/app/services.js';
import { OPERATOR, type Role } from '../dist/base/access.js';
import { createLog } from '../dist/base/log.js';
import { readSettings } from '../dist/base/settings.js';
import { SAMPLE_BOOKS } from '../dist/catalogue/books/samples.js';
import { hashNewPassword } from '../dist/people/users/passwords.js';
import { openDatabase } from '../dist/platform/db/open.js';
import { freePort } from '../test/peers/ports.js';
import { PASSWORD, userDetails } from '../test/support/people.js';
import { startProxy, type Scheme } from './proxy.js';

export { PASSWORD };

makeViewsStrict(eta);

export type Library = Awaited<ReturnType<typeof startLibrary>>;

/**
 * "{origin}" in a setting stands for the site's own address. With `nginx`, the site is at /library
 * behind it.
 */
export async function startLibrary(given: Record<string, string>, nginx?: Scheme) {
  const dataDir = mkdtempSync(join(tmpdir(), 'dustjacket-'));
  const port = await freePort();
  const proxy = nginx && (await startProxy(nginx, port));
  const origin = proxy?.origin ?? `http://127.0.0.1:${port}`;
  const filled = Object.entries(given).map(([name, value]) => [
    name,
    value.replace('{origin}', origin),
  ]);
  const settings = readSettings({
    DATA_DIR: dataDir,
    TIME_ZONE: 'UTC',
    ...(proxy && { BASE_URL: `${origin}/library`, TRUST_PROXY: 'true' }),
    ...Object.fromEntries(filled),
  });

  const db = await openDatabase({ url: settings.DATABASE_URL });
  // It runs like a real one, and a test can put it forward.
  let ahead = 0;
  const clock = { now: () => Date.now() + ahead, advance: (ms: number) => void (ahead += ms) };
  const log = createLog('warn');
  await upgradeDatabase({ db, dataDir, clock, log });
  const services = byName(createServices({ settings, db, clock, log }));
  await services.preferences.update(OPERATOR, { name: 'Elm Street Library' });
  // The default service is a real host, which no test may ask.
  await services.lookup.choices.set(OPERATOR, { order: [] });
  const app = await buildApp(services);
  requireViews(app);
  await app.listen({ host: settings.HOST, port });
  services.jobs.start();

  async function addUser(screenName: string, role?: Role, more = {}) {
    const details = userDetails(screenName, role, more);
    return services.users.create(OPERATOR, details, await hashNewPassword(PASSWORD, details));
  }

  return {
    ...services,
    app,
    clock,
    dataDir,
    origin,
    /** With the sub-path, and no slash at the end. */
    url: origin + services.site.basePath,
    port,
    addUser,
    addBook: (title: string, more = {}) => services.books.add(OPERATOR, { title, ...more }),
    addClassics: () => services.books.addMany(OPERATOR, SAMPLE_BOOKS),

    dropFile(name: string, content: string) {
      mkdirSync(dirname(join(dataDir, name)), { recursive: true });
      writeFileSync(join(dataDir, name), content);
    },

    async stop() {
      await proxy?.stop();
      app.server.closeAllConnections();
      await Promise.all([app.close(), services.jobs.stop()]);
      await db.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
