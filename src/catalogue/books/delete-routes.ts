import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { deleteBookForm } from './form.js';
import type { Books } from './service.js';
import type { DeleteBookView } from './views.js';

export function deleteBookRoutes(app: FastifyInstance, { books }: { books: Books }): void {
  const librarian = allow('librarian');

  app.get('/books/:id/delete', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const form = deleteBookForm.fill(typedValues(request.query));
    return reply.view<DeleteBookView>('catalogue/books/delete', { book, form });
  });

  app.post('/books/:id/delete', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const form = await deleteBookForm.submit(request.body, ({ version }) =>
      books.remove(request.actor, book.id, version),
    );
    if (!form.ok)
      return reply.code(form.status).view<DeleteBookView>('catalogue/books/delete', { book, form });

    const next = app.site.localPath(form.values.back) ?? paths.books();
    return reply.notice('books.deleted', { title: book.title }).seeOther(next);
  });
}
