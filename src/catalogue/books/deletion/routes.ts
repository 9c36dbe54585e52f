import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import type { Copies } from '../../copies/service.js';
import type { Books } from '../service.js';
import type { Plans } from './plan.js';
import { bookConfirmation, confirmation } from './schema.js';
import type { Deletion } from './service.js';
import type { DeleteBookView, DeleteCopyView } from './views.js';

const bookForm = defineForm('books', bookConfirmation);
const copyForm = defineForm('copies', confirmation);

interface Needs {
  books: Books;
  copies: Copies;
  plans: Plans;
  deletion: Deletion;
}

export function deletionRoutes(app: FastifyInstance, needs: Needs): void {
  const { books, copies, plans, deletion } = needs;
  const librarian = allow('librarian');

  app.get('/books/:id/delete', librarian, (request, reply) =>
    confirmBook(reply, bookForm.fill(typedValues(request.query))),
  );

  app.post('/books/:id/delete', librarian, async (request, reply) => {
    const form = await bookForm.submit(request.body, ({ version, plan }) =>
      deletion.ofBook(request.actor, idIn(request), version, plan),
    );
    if (!form.ok) return confirmBook(reply.code(form.status), form);

    const { result: book, changeId } = form.result;
    const next = app.site.localPath(form.values.back) ?? paths.books();
    return reply.notice('books.deleted', { title: book.title }, changeId).seeOther(next);
  });

  app.get('/copies/:id/delete', librarian, (_request, reply) =>
    confirmCopy(reply, copyForm.fill()),
  );

  app.post('/copies/:id/delete', librarian, async (request, reply) => {
    const form = await copyForm.submit(request.body, ({ plan }) =>
      deletion.ofCopy(request.actor, idIn(request), plan),
    );
    if (!form.ok) return confirmCopy(reply.code(form.status), form);

    const { result: copy, changeId } = form.result;
    return reply
      .notice('copies.deleted', { barcode: copy.barcode }, changeId)
      .seeOther(paths.bookById(copy.bookId));
  });

  async function confirmBook(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const book = await books.get(idIn(reply.request));
    const plan = await plans.make(reply.request.actor, { bookIds: [book.id] });
    return reply.view<DeleteBookView>('catalogue/books/delete', { book, plan, form });
  }

  async function confirmCopy(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const copy = await copies.get(idIn(reply.request));
    const book = await books.get(copy.bookId);
    const plan = await plans.make(reply.request.actor, { bookIds: [book.id], copyId: copy.id });
    return reply.view<DeleteCopyView>('catalogue/copies/delete', { book, copy, plan, form });
  }
}
