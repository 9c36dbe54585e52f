import { sqliteFileOf } from '../../../src/platform/db/open.js';
import { type Client, createClient } from '../client.js';
import { here, startProcess } from '../processes.js';
import type { Site } from '../site.js';

export async function startLimit({ home }: Site): Promise<Client> {
  const settings = { LIMIT_DATABASE: sqliteFileOf(home.DATABASE_URL)! };
  return createClient(await startProcess([process.execPath, here('limit/server.js')], settings));
}
