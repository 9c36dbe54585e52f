import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Actor } from '../../../base/access.js';
import { Invalid } from '../../../base/errors.js';
import { parse } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Places } from '../../places/service.js';
import { searchInput } from '../list/schema.js';
import type { Books } from '../service.js';
import { actionInput, choiceInput, type Action } from './schema.js';
import type { Selection } from './service.js';
import type { SelectionView } from './views.js';

const actionForm = defineForm('selection', actionInput);

interface Needs {
  selection: Selection;
  books: Books;
  places: Places;
}

export function selectionRoutes(app: FastifyInstance, { selection, books, places }: Needs): void {
  const listIn = (sent: unknown): string =>
    app.site.localPath(typedValues(sent).back) ?? paths.books();

  app.get('/books/selection', allow('librarian'), async (request, reply) => {
    const { action, all, ids: ticked } = parse(choiceInput, request.query);
    const ids = all ? await selection.matching(searchInput.parse(request.query)) : ticked;
    const list = listIn(request.query);
    if (ids.length === 0) return reply.notice('selection.none').seeOther(list);
    if (action === 'labels') return reply.seeOther(paths.labels({ books: ids.join() }));
    if (action === 'merge' && ids.length !== 2) {
      return reply.notice('selection.merge.needsTwo').seeOther(list);
    }
    const values = { action, ids: ids.join(), keep: String(ids[0]), back: app.site.url(list) };
    return confirm(reply, action, ids, actionForm.fill(values));
  });

  app.post('/books/selection', allow('librarian'), async (request, reply) => {
    const { action, ids } = parse(choiceInput, request.body);
    if (ids.length === 0) throw new Invalid('selection.none');
    const form = await actionForm.submit(request.body, (chosen) => act(request.actor, ids, chosen));
    if (!form.ok) return confirm(reply.code(form.status), action, ids, form);
    return reply
      .notice(`selection.${action}.done`, { count: ids.length })
      .seeOther(listIn(request.body));
  });

  async function confirm(
    reply: FastifyReply,
    action: string,
    ids: number[],
    form: Form,
  ): Promise<FastifyReply> {
    const chosen = await books.getMany(ids);
    const copyCount = chosen.reduce((sum, book) => sum + book.copies.length, 0);
    const back = listIn(form.values);
    return reply.view<SelectionView>('catalogue/books/selection', {
      action,
      chosen,
      copyCount,
      form,
      back,
      places: await places.all(),
    });
  }

  function act(actor: Actor, ids: number[], chosen: Action): Promise<unknown> {
    switch (chosen.action) {
      case 'tag':
        return selection.tag(actor, ids, chosen);
      case 'move':
        return selection.move(actor, ids, chosen.place);
      case 'delete':
        return books.removeMany(actor, ids);
      case 'merge': {
        const [other, ...more] = ids.filter((id) => id !== chosen.keep);
        if (!other || more.length > 0) throw new Invalid('selection.merge.needsTwo');
        return selection.merge(actor, chosen.keep, other);
      }
    }
  }
}
