import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { Search } from '../../catalogue/search/service.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import type { Lists } from '../lists/service.js';
import { answerStep } from '../step-answer.js';
import { shelfDisplay } from './display.js';
import { SELF_FILLING, shelfInput } from './schema.js';
import type { Shelves } from './service.js';
import type { ShelvesView } from './views.js';

const shelfForm = defineForm('shelves', shelfInput);

interface Needs {
  shelves: Shelves;
  lists: Lists;
  search: Search;
}

export function shelfRoutes(app: FastifyInstance, { shelves, lists, search }: Needs): void {
  const librarian = allow('librarian');

  app.get('/shelves', librarian, (_request, reply) => show(reply, shelfForm.fill()));

  app.post('/shelves', librarian, async ({ actor, body }, reply) => {
    const form = await shelfForm.submit(body, (shelf) => shelves.add(actor, shelf));
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('shelves.added').seeOther(paths.shelves());
  });

  app.post('/shelves/order', librarian, ({ actor }, reply) =>
    answerStep(reply, paths.shelves(), (key, step) => shelves.arrange(actor, key, step)),
  );

  app.post('/shelves/reset', librarian, async ({ actor }, reply) => {
    await shelves.reset(actor);
    return reply.notice('shelves.reset.done').seeOther(paths.shelves());
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, t } = reply.request;
    const { shelves: all, isArranged } = await shelves.all(actor);
    const kinds = SELF_FILLING.filter((kind) => !all.some(({ shelf }) => shelf.kind === kind));
    const unused = (await lists.all(actor)).filter(
      ({ id }) => !all.some(({ list }) => list?.id === id),
    );
    return reply.view<ShelvesView>('discovery/shelves/edit', {
      shelves: all.map((shelf) => shelfDisplay(shelf, t)),
      isArranged,
      options: [
        ...unused.map(({ id, name }) => ({ value: id, text: t('shelves.listNamed', { name }) })),
        ...kinds.map((kind) => ({ value: kind, text: t(`shelves.titles.${kind}`) })),
      ],
      tags: (await search.popularTags(200)).map(({ value }) => value),
      form,
    });
  }
}
