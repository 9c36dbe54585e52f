import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Message } from '../../base/errors.js';
import { noFields } from '../../base/input.js';
import { windowInput } from '../../base/keyset-page.js';
import { paths } from '../../base/paths/index.js';
import { UNDO_DAYS, type Undo } from '../../platform/undo/service.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { keysetPager } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import type { ChangesView } from './views.js';

const undoForm = defineForm('undo', noFields);

export function changeRoutes(app: FastifyInstance, { undo }: { undo: Undo }): void {
  const librarian = allow('librarian');

  app.get('/changes', librarian, (_request, reply) => showChanges(reply, undoForm.fill()));

  app.post('/changes/:id/undo', librarian, async (request, reply) => {
    const form = await undoForm.submit(request.body, () => undo.undo(request.actor, idIn(request)));
    if (!form.ok) return showChanges(reply.code(form.status), form);

    const { summary, remarks } = form.result;
    const what = request.t(summary.key, summary.values);
    // The remarks are on the list of changes.
    const back = remarks.length === 0 ? app.site.localPath(form.values.back) : undefined;
    return reply
      .notice('undo.done', { what, remarks: remarks.length })
      .seeOther(back ?? paths.changes());
  });

  async function showChanges(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, query, t } = reply.request;
    const say = ({ key, values }: Message): string => t(key, values);
    const page = await undo.recent(actor, windowInput.parse(query));
    return reply.view<ChangesView>('admin/changes/list', {
      days: UNDO_DAYS,
      changes: page.items.map((change) => ({
        ...change,
        summary: say(change.summary),
        remarks: change.remarks.map(say),
      })),
      pager: keysetPager(paths.changes(), {}, page),
      form,
    });
  }
}
