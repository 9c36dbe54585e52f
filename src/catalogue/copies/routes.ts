import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Places } from '../places/service.js';
import { isShelfState, SHELF_STATES } from './copy.js';
import { copyChanges, copyInput } from './schema.js';
import type { Copies } from './service.js';
import type { EditCopyView, NewCopyView } from './views.js';

const copyForm = defineForm('copies', copyInput);
const editForm = defineForm('copies', copyChanges);

interface Needs {
  copies: Copies;
  places: Places;
  books: { get(id: number): Promise<{ id: number; title: string }> };
}

export function copyRoutes(app: FastifyInstance, { copies, places, books }: Needs): void {
  const librarian = allow('librarian');

  app.get('/books/:id/copies/new', librarian, (_request, reply) => showNew(reply, copyForm.fill()));

  app.post('/books/:id/copies', librarian, async (request, reply) => {
    const book = await books.get(idIn(request));
    const form = await copyForm.submit(request.body, (copy) =>
      copies.add(request.actor, book.id, copy),
    );
    if (!form.ok) return showNew(reply.code(form.status), form);
    return reply
      .notice('copies.added', { barcode: form.result.barcode })
      .seeOther(paths.bookById(book.id));
  });

  app.get('/copies/:id/edit', librarian, async (request, reply) => {
    const { barcode, place, state } = await copies.get(idIn(request));
    return showEdit(reply, editForm.fill({ barcode, place, state }));
  });

  app.post('/copies/:id', librarian, async (request, reply) => {
    const id = idIn(request);
    const form = await editForm.submit(request.body, (changes) =>
      copies.update(request.actor, id, changes),
    );
    if (!form.ok) return showEdit(reply.code(form.status), form);

    const { barcode, bookId } = form.result;
    return reply.notice('copies.saved', { barcode }).seeOther(paths.bookById(bookId));
  });

  async function showNew(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const book = await books.get(idIn(reply.request));
    return reply.view<NewCopyView>('catalogue/copies/new', {
      book,
      form,
      places: await places.all(),
    });
  }

  async function showEdit(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const copy = await copies.get(idIn(reply.request));
    const states = (isShelfState(copy.state) ? SHELF_STATES : []).map((value) => ({
      value,
      text: reply.request.t(`copies.states.${value}`),
    }));
    const book = await books.get(copy.bookId);
    return reply.view<EditCopyView>('catalogue/copies/edit', {
      book,
      copy,
      states,
      form,
      places: await places.all(),
    });
  }
}
