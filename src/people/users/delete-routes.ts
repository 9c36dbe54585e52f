import type { FastifyInstance, FastifyReply } from 'fastify';
import { DAY } from '../../base/clock.js';
import { PAGE_SIZE, pageCount } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import { UNDO_DAYS } from '../../platform/undo/service.js';
import type { Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { numberedPager } from '../../web/paging.js';
import { idIn } from '../../web/params.js';
import { buttonForm } from './form.js';
import { userPage } from './page.js';
import { mayManage } from './permissions.js';
import { userListInput } from './schema.js';
import type { Users } from './service.js';
import type { User } from './user.js';
import type { BroughtBackView, DeletedUsersView, DeleteUserView } from './views.js';

export function deleteUserRoutes(app: FastifyInstance, users: Users): void {
  const { managedIn } = userPage(users);
  const librarian = allow('librarian');

  app.get('/users/:id/delete', librarian, async (request, reply) =>
    showDelete(reply, await managedIn(request), buttonForm.fill()),
  );

  app.post('/users/:id/delete', librarian, async (request, reply) => {
    const user = await managedIn(request);
    const form = await buttonForm.submit(request.body, () => users.remove(request.actor, user.id));
    if (!form.ok) return showDelete(reply.code(form.status), user, form);
    // Whoever deletes their own account is signed out, and can undo nothing.
    const changeId = user.id === request.actor.id ? undefined : form.result;
    return reply
      .notice('users.deleted', { screenName: user.screenName }, changeId)
      .seeOther(paths.users());
  });

  app.get('/users/deleted', librarian, (_request, reply) => showDeleted(reply, buttonForm.fill()));

  app.post('/users/deleted/:id/restore', librarian, async (request, reply) => {
    const { actor, body, t } = request;
    const form = await buttonForm.submit(body, () => users.bringBack(actor, idIn(request)));
    if (!form.ok) return showDeleted(reply.code(form.status), form);

    const { user, remarks } = form.result;
    if (remarks.length === 0) {
      const { id, screenName } = user;
      return reply.notice('users.back.done', { screenName }).seeOther(paths.user(id));
    }
    return reply.view<BroughtBackView>('people/users/brought-back', {
      user,
      remarks: remarks.map(({ key, values }) => t(key, values)),
    });
  });

  async function showDelete(reply: FastifyReply, user: User, form: Form): Promise<FastifyReply> {
    const borrowing = (await users.borrowingOf(reply.request.actor, [user.id]))(user.id);
    const view = { user, ...borrowing, days: UNDO_DAYS, form };
    return reply.view<DeleteUserView>('people/users/delete', view);
  }

  async function showDeleted(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, query } = reply.request;
    const { q, page: asked = 1 } = userListInput.parse(query);
    const found = await users.deleted(actor, q);
    const page = Math.min(asked, pageCount(found.length));
    return reply.view<DeletedUsersView>('people/users/deleted', {
      q,
      days: UNDO_DAYS,
      deletions: found.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((deletion) => ({
        ...deletion,
        keptUntil: deletion.deletedAt + UNDO_DAYS * DAY,
        mayManage: mayManage(actor, deletion.user),
      })),
      pager: numberedPager(paths.deletedUsers(), { q }, page, found.length),
      form,
    });
  }
}
