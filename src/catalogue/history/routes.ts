import type { FastifyInstance, FastifyReply } from 'fastify';
import { noFields } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { keysetPager } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import { restoreInput, windowInput } from './schema.js';
import type { History } from './service.js';
import type { BookHistoryView, DeletedBooksView } from './views.js';

const restoreForm = defineForm('history', restoreInput);
const undeleteForm = defineForm('history', noFields);

export function historyRoutes(app: FastifyInstance, { history }: { history: History }): void {
  const librarian = allow('librarian');

  app.get('/books/:id/history', librarian, (_request, reply) =>
    showHistory(reply, restoreForm.fill()),
  );

  app.post('/books/:id/restore', librarian, async (request, reply) => {
    const form = await restoreForm.submit(request.body, ({ version, entry }) =>
      history.restore(request.actor, idIn(request), version, entry),
    );
    if (!form.ok) return showHistory(reply.code(form.status), form);

    const book = form.result;
    return reply.notice('history.restored', { title: book.title }).seeOther(paths.book(book));
  });

  app.get('/deleted', librarian, async (request, reply) => {
    const { q = '' } = typedValues(request.query);
    const found = await history.deleted(request.actor, q, windowInput.parse(request.query));
    return reply.view<DeletedBooksView>('catalogue/history/deleted', {
      q,
      deletions: found.items,
      pager: keysetPager(paths.deletedBooks(), { q: q || undefined }, found),
      isRecorded: await history.isRecorded(),
    });
  });

  app.post('/books/:id/undelete', librarian, async (request, reply) => {
    const form = await undeleteForm.submit({}, () =>
      history.undelete(request.actor, idIn(request)),
    );
    if (!form.ok) return showHistory(reply.code(form.status), form);

    const { book, remarks } = form.result;
    return reply
      .notice('history.undeleted', { title: book.title, remarks: remarks.length })
      .seeOther(remarks.length > 0 ? paths.bookHistory(book.id) : paths.book(book));
  });

  async function showHistory(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { request } = reply;
    const id = idIn(request);
    const found = await history.ofBook(request.actor, id, windowInput.parse(request.query));
    return reply.view<BookHistoryView>('catalogue/history/book', {
      ...found,
      form,
      pager: keysetPager(paths.bookHistory(id), {}, found),
      isRecorded: await history.isRecorded(),
    });
  }
}
