import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { buttonForm } from './form.js';
import { userPage } from './page.js';
import type { Users } from './service.js';
import type { User } from './user.js';
import type { DeleteUserView } from './views.js';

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
    return reply.notice('users.deleted', { screenName: user.screenName }).seeOther(paths.users());
  });
}

function showDelete(reply: FastifyReply, user: User, form: Form): FastifyReply {
  return reply.view<DeleteUserView>('people/users/delete', { user, form });
}
