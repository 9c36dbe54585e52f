import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../base/clock.js';
import { NotFound } from '../base/errors.js';
import { fileInside, FOR_A_YEAR, sendFile } from './files.js';
import { allow } from './guard.js';
import { paramIn } from './params.js';

const RECHECK_AFTER = 2 * SECOND;

/**
 * Serves the files of some folders, of which the first wins, and gives the function that makes a
 * file's URL. That changes with the file's content, so browsers may keep it for good.
 */
export function serveAssets(app: FastifyInstance, folders: string[]): (name: string) => string {
  const known = new Map<string, { fingerprint: string; at: number }>();

  function fingerprintOf(name: string): string {
    let entry = known.get(name);
    if (!entry || performance.now() - entry.at > RECHECK_AFTER) {
      entry = { fingerprint: hashFirst(folders, name), at: performance.now() };
      known.set(name, entry);
    }
    return entry.fingerprint;
  }

  app.get('/assets/:fingerprint/*', allow('asset'), async (request, reply) => {
    const name = paramIn(request, '*');
    const found = await Promise.all(folders.map((folder) => fileInside(folder, name)));
    const file = found.find(Boolean);
    if (!file) throw new NotFound();

    // An old page, or a relative URL in a stylesheet, has another fingerprint.
    const isCurrent = paramIn(request, 'fingerprint') === fingerprintOf(name);
    reply.header('cache-control', isCurrent ? `public, ${FOR_A_YEAR}` : 'no-cache');
    return sendFile(reply, file);
  });

  return (name) => app.site.url(`/assets/${fingerprintOf(name)}/${name}`);
}

function hashFirst(folders: string[], name: string): string {
  for (const folder of folders) {
    try {
      const content = readFileSync(join(folder, name));
      return createHash('sha256').update(content).digest('hex').slice(0, 10);
    } catch {
      continue;
    }
  }
  return 'missing';
}
