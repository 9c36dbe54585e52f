import { openDatabase } from '../../src/platform/db/open.js';
import { runSql } from '../../src/platform/db/run-sql.js';
import { startServer, type ServerKind } from '../databases/servers.js';

/** A throwaway server with an empty database, whose URL it has. */
export async function startDatabase(kind: ServerKind) {
  const server = await startServer(kind);
  const admin = await openDatabase({ url: server.url });
  await runSql(admin, 'create database library').finally(() => admin.close());
  return { ...server, url: new URL('library', server.url).href };
}
