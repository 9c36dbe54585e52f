import type { FastifyInstance, FastifyReply } from 'fastify';
import { hasRole } from '../../base/access.js';
import { paths } from '../../base/paths/index.js';
import { readIsbn } from '../../base/text/isbn.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { wishInput } from './schema.js';
import type { Wishes } from './service.js';
import type { AllWishesView, NewWishView, OwnWishesView } from './views.js';

const wishForm = defineForm('wishes', wishInput);

export function wishRoutes(app: FastifyInstance, wishes: Wishes): void {
  const member = allow('member');
  const ownPage = ({ request }: FastifyReply): string =>
    paths.wishes({ own: hasRole(request.actor, 'librarian') });

  app.get('/wishes', member, async ({ actor, query }, reply) =>
    hasRole(actor, 'librarian') && !typedValues(query).own
      ? reply.view<AllWishesView>('discovery/wishes/all', await wishes.all(actor))
      : reply.view<OwnWishesView>('discovery/wishes/own', { wishes: await wishes.own(actor) }),
  );

  app.get('/wishes/new', member, async ({ query }, reply) => {
    await wishes.requireOn();
    const { q = '' } = typedValues(query);
    return showNew(reply, wishForm.fill(readIsbn(q).ok ? { isbn: q } : { title: q }));
  });

  app.post('/wishes', member, async ({ actor, body }, reply) => {
    const form = await wishForm.submit(body, (request) => wishes.ask(actor, request));
    if (!form.ok) return showNew(reply.code(form.status), form);
    return reply.notice('wishes.asked').seeOther(ownPage(reply));
  });

  app.post('/wishes/:id/withdraw', member, async (request, reply) => {
    const { title } = await wishes.withdraw(request.actor, idIn(request));
    const back = app.site.localPath(typedValues(request.body).back);
    return reply.notice('wishes.withdrawn', { title }).seeOther(back ?? ownPage(reply));
  });
}

const showNew = (reply: FastifyReply, form: Form): FastifyReply =>
  reply.view<NewWishView>('discovery/wishes/new', { form });
