// Runs once for each engine that has tests to run.
import { rmSync } from 'node:fs';
import type { TestProject } from 'vitest/node';
import { scratchFolder, startServer, type ServerKind } from './servers.js';

declare module 'vitest' {
  interface ProvidedContext {
    databaseKind: ServerKind | 'sqlite';
    /** The administrator's URL, or for SQLite a folder. */
    databaseHome: string;
  }
}

export default async function setUp(project: TestProject) {
  const kind = project.name as ServerKind | 'sqlite';
  project.provide('databaseKind', kind);
  if (kind === 'sqlite') {
    const folder = scratchFolder();
    project.provide('databaseHome', folder);
    return () => rmSync(folder, { recursive: true, force: true });
  }
  const server = await startServer(kind);
  project.provide('databaseHome', server.url);
  return server.stop;
}
