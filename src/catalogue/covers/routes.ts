import type { FastifyInstance } from 'fastify';
import { NotFound } from '../../base/errors.js';
import type { Files } from '../../platform/files/files.js';
import { fileInside, FOR_A_YEAR, sendFile } from '../../web/files.js';
import { allow } from '../../web/guard.js';
import { paramIn } from '../../web/params.js';

export function coverRoutes(app: FastifyInstance, { files }: { files: Files }): void {
  app.get('/covers/*', allow('reader'), async (request, reply) => {
    const name = paramIn(request, '*');
    const file = name.endsWith('.webp') && (await fileInside(files.pathOf('covers'), name));
    if (!file) throw new NotFound();

    // A new cover has a new name, so this one never changes.
    const audience = request.library.isOpenToVisitors ? 'public' : 'private';
    return sendFile(reply.header('cache-control', `${audience}, ${FOR_A_YEAR}`), file);
  });
}
