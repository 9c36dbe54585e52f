import { OPERATOR, type Role } from '../../src/base/access.js';
import { hashNewPassword } from '../../src/people/users/passwords.js';
import type { User } from '../../src/people/users/user.js';
import type { Database } from '../../src/platform/db/database.js';
import { openDatabase } from '../../src/platform/db/open.js';
import { PASSWORD, userDetails } from '../../test/support/people.js';
import { openCatalogue, type Source } from './cache.js';
import { type Client, createClient, signIn } from './client.js';
import type { Engine } from './engines.js';
import { finishJobs, type Home, withServices } from './library.js';
import { COMMAND, type Server, startProcess } from './processes.js';
import { type Sample, takeSample } from './sample.js';

const CLASS_SIZE = 30;

/** `dustjacket serve`, with people, on a throwaway copy of a catalogue. */
export interface Site {
  home: Home;
  /** For checking answers. */
  db: Database;
  sample: Sample;
  size: number;
  /** "10,000 books" */
  name: string;
  members: User[];
  server: Server;
  staff: Client;
  visitor: Client;
  stop(): Promise<void>;
}

export async function startSite(cache: string, engine: Engine, source: Source): Promise<Site> {
  const instance = await openCatalogue(cache, engine, source);
  const { home } = instance;
  // A catalogue from an earlier release has just been given work by its migrations.
  await withServices(home, finishJobs);
  const { members, size } = await withServices(
    home,
    async ({ people: { users }, catalogue: { books } }) => {
      const hash = await hashNewPassword(PASSWORD, { screenName: 'staff', role: 'admin' });
      const add = (screenName: string, role: Role) =>
        users.create(OPERATOR, userDetails(screenName, role), hash);
      await add('staff', 'admin');
      const members = [];
      for (let i = 0; i < CLASS_SIZE; i++) members.push(await add(`pupil${i}`, 'member'));
      return { members, size: await books.count() };
    },
  );
  const db = await openDatabase({ url: home.DATABASE_URL });
  const sample = await takeSample(db, size);

  const server = await startProcess([process.execPath, COMMAND, 'serve'], {
    ...home,
    WORKERS: '1',
  });
  return {
    home,
    db,
    sample,
    size,
    members,
    name: `${size.toLocaleString('en')} books`,
    server,
    staff: await signIn(server, 'staff', PASSWORD),
    visitor: createClient(server),
    async stop() {
      await server.stop();
      await db.close();
      await instance.stop();
    },
  };
}
