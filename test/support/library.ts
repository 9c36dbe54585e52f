// The real services and the real site, guards and all, on the running project's engine.
import { onTestFinished } from 'vitest';
import { buildApp } from '../../src/app/app.js';
import { createServices } from '../../src/app/services.js';
import { OPERATOR, type Role } from '../../src/base/access.js';
import { createLog } from '../../src/base/log.js';
import { readSettings } from '../../src/base/settings.js';
import type { UserDetails } from '../../src/people/users/user-fields.js';
import { eta } from '../../src/web/views.js';
import { testDatabase, urlOf } from '../databases/databases.js';
import { byName } from './by-name.js';
import { testClient } from './client.js';
import { testClock } from './clock.js';
import { testFolder } from './folders.js';
import { HASHED_PASSWORD, PASSWORD, userDetails } from './people.js';
import { makeViewsStrict, requireViews } from './strict-views.js';

export { PASSWORD };

makeViewsStrict(eta);

/** The services, on an empty database and data folder. `settings` are as in the environment. */
export async function testLibrary(settings: Record<string, string> = {}) {
  const db = await testDatabase();
  const clock = testClock();
  const logged: string[] = [];
  const defaults = { DATA_DIR: testFolder(), DATABASE_URL: urlOf(db), TIME_ZONE: 'UTC' };
  const services = byName(
    createServices({
      db,
      clock,
      settings: readSettings({ ...defaults, ...settings }),
      log: createLog(settings.LOG_LEVEL ?? 'warn', { write: (line) => void logged.push(line) }),
    }),
  );

  /** A user whose password is PASSWORD. A user is also an actor. */
  async function addUser(screenName: string, role?: Role, more?: Partial<UserDetails>) {
    return services.users.create(OPERATOR, userDetails(screenName, role, more), HASHED_PASSWORD);
  }

  const addBook = (title: string, more = {}) => services.books.add(OPERATOR, { title, ...more });

  return { ...services, clock, logged, addUser, addBook };
}

/** The same, with the site on top. */
export async function testSite(settings: Record<string, string> = {}) {
  const library = await testLibrary(settings);
  const app = await buildApp(library);
  requireViews(app);
  onTestFinished(() => app.close());
  const newClient = () => testClient(app);

  /** A client that is signed in as a new user with that role. */
  async function signedIn(role: Role, screenName: string = role, more?: Partial<UserDetails>) {
    const user = await library.addUser(screenName, role, more);
    const client = newClient();
    const answer = await client.post(app.site.url('/login'), { screenName, password: PASSWORD });
    if (answer.status !== 303)
      throw new Error(`Sign-in answered ${answer.status}: ${library.logged}`);
    return { ...client, user };
  }

  return { ...library, app, visitor: newClient(), newClient, signedIn };
}
