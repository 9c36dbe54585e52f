import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { buttonForm } from '../users/form.js';
import { userPage } from '../users/page.js';
import type { Users } from '../users/service.js';
import type { Accounts } from './service.js';

interface Needs {
  accounts: Accounts;
  users: Users;
}

export function statusRoutes(app: FastifyInstance, { accounts, users }: Needs): void {
  const { managedIn, showUser } = userPage(users);

  for (const step of ['enable', 'disable'] as const) {
    app.post(`/users/:id/${step}`, allow('librarian'), async (request, reply) => {
      const { id, screenName } = await managedIn(request);
      const form = await buttonForm.submit(request.body, () => accounts[step](request.actor, id));
      if (!form.ok) return showUser(reply.code(form.status), form);

      const next = app.site.localPath(form.values.back) ?? paths.user(id);
      return reply.notice(`users.${step}.done`, { screenName }).seeOther(next);
    });
  }
}
