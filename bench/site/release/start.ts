import { execFileSync } from 'node:child_process';
import { PASSWORD } from '../../../test/support/people.js';
import { openCatalogue, type Source } from '../cache.js';
import { type Client, signIn } from '../client.js';
import { startProcess } from '../processes.js';
import type { Release } from './export.js';

export interface ReleaseSite {
  staff: Client;
  stop(): Promise<void>;
}

/** The release's server, on a throwaway copy of its catalogue that only its own code touches. */
export async function startRelease(release: Release, source: Source): Promise<ReleaseSite> {
  const instance = await openCatalogue(release.catalogues, 'sqlite', source);
  const addStaff = ['user', 'add', 'staff', '--role', 'admin', '--password-stdin'];
  execFileSync(process.execPath, [release.command, ...addStaff], {
    env: { ...process.env, ...instance.home },
    input: PASSWORD,
  });

  const settings = { ...instance.home, WORKERS: '1' };
  const server = await startProcess([process.execPath, release.command, 'serve'], settings);
  return {
    staff: await signIn(server, 'staff', PASSWORD),
    async stop() {
      await server.stop();
      await instance.stop();
    },
  };
}
