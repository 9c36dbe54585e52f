import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { defineForm } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Places } from '../places/service.js';
import { isShelfState, SHELF_STATES } from './copy.js';
import { copyChanges, copyInput } from './schema.js';
import type { Copies } from './service.js';

const copyForm = defineForm('copies', copyInput);
const editForm = defineForm('copies', copyChanges);

interface Needs {
  copies: Copies;
  places: Places;
  books: { get(id: number): Promise<{ id: number; title: string }> };
}

export function copyRoutes(app: FastifyInstance, { copies, places, books }: Needs): void {
  const librarian = allow('librarian');

  app.get('/books/:id/copies/new', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    return reply.view('catalogue/copies/new', {
      book,
      form: copyForm.fill(),
      places: await places.all(),
    });
  });

  app.post('/books/:id/copies', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const form = await copyForm.submit(request.body, (copy) =>
      copies.add(request.actor, book.id, copy),
    );
    if (!form.ok) {
      return reply
        .code(form.status)
        .view('catalogue/copies/new', { book, form, places: await places.all() });
    }
    return reply
      .notice('copies.added', { barcode: form.result.barcode })
      .seeOther(paths.bookById(book.id));
  });

  async function editPage(id: number) {
    const copy = await copies.get(id);
    const states = isShelfState(copy.state) ? SHELF_STATES : [];
    return { copy, states, book: await books.get(copy.bookId), places: await places.all() };
  }

  app.get('/copies/:id/edit', librarian, async (request, reply) => {
    const page = await editPage(idIn(request));
    const { barcode, place, state } = page.copy;
    return reply.view('catalogue/copies/edit', {
      ...page,
      form: editForm.fill({ barcode, place, state }),
    });
  });

  app.post('/copies/:id', librarian, async (request, reply) => {
    const id = idIn(request);
    const form = await editForm.submit(request.body, (changes) =>
      copies.update(request.actor, id, changes),
    );
    if (!form.ok)
      return reply
        .code(form.status)
        .view('catalogue/copies/edit', { ...(await editPage(id)), form });

    const { barcode, bookId } = form.result;
    return reply.notice('copies.saved', { barcode }).seeOther(paths.bookById(bookId));
  });

  app.get('/copies/:id/delete', librarian, async (request, reply) => {
    const copy = await copies.get(idIn(request));
    return reply.view('catalogue/copies/delete', { copy, book: await books.get(copy.bookId) });
  });

  app.post('/copies/:id/delete', librarian, async (request, reply) => {
    const { barcode, bookId } = await copies.remove(request.actor, idIn(request));
    return reply.notice('copies.deleted', { barcode }).seeOther(paths.bookById(bookId));
  });
}
