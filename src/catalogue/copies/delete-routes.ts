import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Copies } from './service.js';
import type { DeleteCopyView } from './views.js';

interface Needs {
  copies: Copies;
  books: { get(id: number): Promise<{ id: number; title: string }> };
}

export function deleteCopyRoutes(app: FastifyInstance, { copies, books }: Needs): void {
  const librarian = allow('librarian');

  app.get('/copies/:id/delete', librarian, async (request, reply) => {
    const copy = await copies.get(idIn(request));
    return reply.view<DeleteCopyView>('catalogue/copies/delete', {
      copy,
      book: await books.get(copy.bookId),
    });
  });

  app.post('/copies/:id/delete', librarian, async (request, reply) => {
    const { barcode, bookId } = await copies.remove(request.actor, idIn(request));
    return reply.notice('copies.deleted', { barcode }).seeOther(paths.bookById(bookId));
  });
}
