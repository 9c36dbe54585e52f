import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Actor } from '../../../base/access.js';
import { Invalid, type MessageValues } from '../../../base/errors.js';
import { parse } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import type { Undoable } from '../../../platform/undo/service.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Places } from '../../places/service.js';
import type { Deletion } from '../deletion/service.js';
import { searchInput } from '../list/schema.js';
import { ticksSent, withTicks } from '../list/ticks.js';
import { bulkEditForm, showBulkEdit, type BulkEditNeeds } from './bulk-edit-routes.js';
import { actionInput, choiceInput, type Action, type Choice } from './schema.js';
import type { Selection } from './service.js';
import type { SelectionView } from './views.js';

const actionForm = defineForm('selection', actionInput);

interface Needs extends BulkEditNeeds {
  selection: Selection;
  deletion: Deletion;
  places: Places;
}

export function selectionRoutes(app: FastifyInstance, needs: Needs): void {
  const { selection, deletion, places } = needs;
  const listIn = (sent: unknown): string =>
    app.site.localPath(typedValues(sent).back) ?? paths.books();

  app.get('/books/selection', allow('librarian'), async (request, reply) => {
    const ticks = ticksSent(request.query);
    const otherPage = app.site.localPath(typedValues(request.query).turnTo);
    if (otherPage) return reply.seeOther(withTicks(otherPage, ticks));

    const { action, all, ids: ticked, placeId } = parse(choiceInput, request.query);
    const found = all ? await selection.matching(searchInput.parse(request.query)) : ticked;
    const ids = found.filter((id) => !ticks.unticked.includes(id));
    const list = listIn(request.query);
    if (ids.length === 0) return reply.notice('selection.none').seeOther(list);
    if (action === 'labels') return reply.seeOther(paths.labels({ books: ids.join() }));
    if (action === 'fill') return reply.seeOther(paths.newGaps({ books: ids.join() }));
    if (action === 'list') {
      return reply.seeOther(paths.addToList({ books: ids.join(), back: app.site.url(list) }));
    }
    if (action === 'set') {
      const form = bulkEditForm.fill({ ids: ids.join(), back: app.site.url(list) });
      return showBulkEdit(reply, needs, form, { leftOut: found.length - ids.length });
    }
    if (action === 'merge' && ids.length !== 2) {
      return reply.notice('selection.merge.needsTwo').seeOther(withTicks(list, ticks));
    }
    const form = actionForm.fill({
      action,
      ids: ids.join(),
      keep: String(ids[0]),
      back: app.site.url(list),
    });
    return confirm(reply, { action, ids, placeId }, form, found.length - ids.length);
  });

  app.post('/books/selection', allow('librarian'), async (request, reply) => {
    const choice = parse(choiceInput, request.body);
    const { action, ids } = choice;
    if (ids.length === 0) throw new Invalid('selection.none');
    const form = await actionForm.submit(request.body, (chosen) => act(request.actor, ids, chosen));
    if (!form.ok) return confirm(reply.code(form.status), choice, form);

    const { result, changeId } = form.result;
    return reply
      .notice(`selection.${action}.done`, result, changeId)
      .seeOther(listIn(request.body));
  });

  async function confirm(
    reply: FastifyReply,
    { action, ids, placeId }: Omit<Choice, 'all'>,
    form: Form,
    leftOut = 0,
  ): Promise<FastifyReply> {
    const all = await places.all();
    return reply.view<SelectionView>('catalogue/books/selection', {
      action,
      plan: await selection.plan(reply.request.actor, action, ids, placeId),
      leftOut,
      fromPlaceId: placeId,
      from: action === 'move' ? all.find(({ id }) => id === placeId) : undefined,
      form,
      back: listIn(form.values),
      places: all,
    });
  }

  async function act(
    actor: Actor,
    ids: number[],
    chosen: Action,
  ): Promise<Undoable<MessageValues>> {
    switch (chosen.action) {
      case 'tag':
        return selection.tag(actor, ids, chosen);
      case 'move':
        return selection.move(actor, ids, chosen.place, {
          fromPlaceId: chosen.placeId,
          plan: chosen.plan,
        });
      case 'delete': {
        const { result, changeId } = await deletion.ofBooks(actor, ids, chosen.plan);
        return { result: { count: result.length }, changeId };
      }
      case 'merge': {
        const [other, ...more] = ids.filter((id) => id !== chosen.keep);
        if (!other || more.length > 0) throw new Invalid('selection.merge.needsTwo');
        return selection.merge(actor, chosen.keep, other, chosen.plan);
      }
    }
  }
}
