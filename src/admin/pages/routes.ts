import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { NotFound } from '../../base/errors.js';
import type { Settings } from '../../base/settings.js';
import { fileInside, sendFile } from '../../web/files.js';
import { DOCUMENT_POLICY } from '../../web/headers.js';
import { paramIn } from '../../web/params.js';
import type { Pages } from './service.js';

interface Needs {
  pages: Pages;
  settings: Pick<Settings, 'STATIC_MOUNTS'>;
}

/** The owner's own files: pages, the pictures saved beside them, and mounted folders. */
export function pageRoutes(app: FastifyInstance, { pages, settings }: Needs): void {
  app.get(
    '/pages/*',
    { config: { access: 'reader', inlineDecorators: true } },
    (request, reply) => {
      const name = paramIn(request, '*');
      return sendDocument(reply, pages.folder, pages.fileOf(name) ?? name);
    },
  );

  for (const { path, folder } of settings.STATIC_MOUNTS) {
    app.get(`${path}/*`, { config: { access: 'reader' } }, (request, reply) => {
      const name = paramIn(request, '*');
      const isFolder = /^[^?]*\/(\?|$)/.test(request.url);
      return sendDocument(reply, folder, isFolder ? posix.join(name, 'index.html') : name);
    });
  }
}

async function sendDocument(
  reply: FastifyReply,
  folder: string,
  name: string,
): Promise<FastifyReply> {
  const file = await fileInside(folder, name);
  if (!file) throw new NotFound();

  reply.header('content-security-policy', DOCUMENT_POLICY);
  if (!/\.html?$/i.test(file)) return sendFile(reply, file);
  // With no charset here, the page's own is used: Word still writes Windows-1252.
  return reply.type('text/html').send(await readFile(file));
}
