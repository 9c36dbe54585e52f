import type { FastifyInstance } from 'fastify';
import { parse, serial } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import type { Books } from '../../catalogue/books/service.js';
import { defineForm } from '../../web/forms.js';
import { isFromPage } from '../../web/from-page.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import type { Borrowers } from '../borrowers/service.js';
import { backPath } from '../redirect-back.js';
import { holdInput } from './schema.js';
import type { Holds } from './service.js';
import type { ReserveView } from './views.js';

const holdForm = defineForm('lending', holdInput);

interface Needs {
  holds: Holds;
  borrowers: Borrowers;
  books: Books;
}

export function holdRoutes(app: FastifyInstance, { holds, borrowers, books }: Needs): void {
  app.post('/holds', allow('member'), async (request, reply) => {
    const { actor, body } = request;
    const form = await holdForm.submit(body, async ({ bookId, screenName }) =>
      holds.place(actor, bookId, (await borrowers.meantBy(actor, screenName, isFromPage(body))).id),
    );
    if (!form.ok) {
      const book = await books.get(parse(serial, form.values.bookId));
      return reply.code(form.status).view<ReserveView>('lending/holds/reserve', { form, book });
    }

    const { title, name } = form.result;
    return reply
      .notice('lending.holds.placed', { title, name: name ?? '' })
      .seeOther(backPath(request, paths.holds()));
  });

  app.post('/holds/:id/cancel', allow('member'), async (request, reply) => {
    const { title } = await holds.cancel(request.actor, idIn(request));
    return reply
      .notice('lending.holds.cancelled', { title })
      .seeOther(backPath(request, paths.holds()));
  });
}
