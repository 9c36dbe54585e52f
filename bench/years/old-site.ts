import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { buildApp } from '../../src/app/app.js';
import { openDatabase } from '../../src/platform/db/open.js';
import type { Database } from '../../src/platform/db/database.js';
import { PASSWORD } from '../../test/support/people.js';
import { openCatalogue } from '../site/cache.js';
import { type Client, createClient, signIn } from '../site/client.js';
import { type Engine, type Instance, startInstance } from '../site/engines.js';
import { type Home, withServices } from '../site/library.js';
import { COMMAND, startProcess } from '../site/processes.js';
import { ageLibrary } from './age.js';
import { furnish } from './furnish.js';
import { type Visit, visitsOf } from './visits.js';

/** `dustjacket serve` on a throwaway copy of an old library. */
export interface OldSite extends Record<Visit['as'], Client> {
  home: Home;
  db: Database;
  size: number;
  visits: Visit[];
  stop(): Promise<void>;
}

/** Its loans are dated from today, so a copy from an earlier day is not used. */
async function openOldLibrary(cache: string, engine: Engine, books: number): Promise<Instance> {
  const saved = join(cache, `old-${engine}-${books}-${new Date().toISOString().slice(0, 10)}`);
  if (existsSync(saved)) return startInstance(engine, saved);

  const instance = await openCatalogue(cache, engine, books);
  console.error(`Building ${saved}`);
  await withServices(instance.home, ageLibrary);
  await instance.saveTo(`${saved}.part`);
  renameSync(`${saved}.part`, saved);
  return instance;
}

export async function startOldSite(cache: string, engine: Engine, size: number): Promise<OldSite> {
  const instance = await openOldLibrary(cache, engine, size);
  const { home } = instance;
  const { visits, member } = await withServices(home, async (services) => {
    const furnished = await furnish(services);
    const app = await buildApp(services);
    await app.ready();
    await app.close();
    return { ...furnished, visits: visitsOf(app.routeTable, furnished) };
  });

  const db = await openDatabase({ url: home.DATABASE_URL });
  const server = await startProcess([process.execPath, COMMAND, 'serve'], {
    ...home,
    WORKERS: '1',
  });
  return {
    home,
    db,
    size,
    visits,
    visitor: createClient(server),
    member: await signIn(server, member.screenName, PASSWORD),
    staff: await signIn(server, 'staff', PASSWORD),
    async stop() {
      await server.stop();
      await db.close();
      await instance.stop();
    },
  };
}
