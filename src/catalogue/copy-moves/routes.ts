import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Plans } from '../books/deletion/plan.js';
import { moveInput } from './schema.js';
import { findTargets, type TargetNeeds } from './targets.js';
import type { MoveCopyView } from './views.js';

const moveForm = defineForm('copies', moveInput);

export function copyMoveRoutes(app: FastifyInstance, needs: TargetNeeds & { plans: Plans }): void {
  const { books, copies, plans } = needs;
  const librarian = allow('librarian');

  app.get('/copies/:id/move', librarian, (request, reply) =>
    show(reply, moveForm.fill(typedValues(request.query))),
  );

  app.post('/copies/:id/move', librarian, async (request, reply) => {
    const form = await moveForm.submit(request.body, ({ bookId }) =>
      copies.moveToBook(request.actor, idIn(request), bookId),
    );
    if (!form.ok) return show(reply.code(form.status), form);

    const { result, changeId } = form.result;
    const { barcode, title, bookId } = result;
    return reply
      .notice('copies.moved', { barcode, title }, changeId)
      .seeOther(paths.bookById(bookId));
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const copy = await copies.get(idIn(reply.request));
    const { q = '' } = form.values;
    return reply.view<MoveCopyView>('catalogue/copies/move', {
      book: await books.get(copy.bookId),
      copy,
      plan: await plans.make(reply.request.actor, { bookIds: [copy.bookId], copyId: copy.id }),
      q,
      targets: await findTargets(needs, q, copy.bookId),
      form,
    });
  }
}
