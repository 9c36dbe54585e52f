import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { StaleEdit } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import type { FormRows } from '../../web/form-rows.js';
import { typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { mergeEdits, type Difference } from '../../web/stale-edit.js';
import { deleteUserRoutes } from './delete-routes.js';
import { editUserForm, formValues, newUserForm, seenVersion, userFormRows } from './form.js';
import { userListRoutes } from './list-routes.js';
import { userPage } from './page.js';
import { hashNewPassword } from './passwords.js';
import { rolesGivenBy } from './permissions.js';
import type { Users } from './service.js';
import type { User } from './user.js';
import type { EditUserView, NewUserView } from './views.js';

export function userRoutes(app: FastifyInstance, { users }: { users: Users }): void {
  const { managedIn, showUser } = userPage(users);
  const librarian = allow('librarian');
  userListRoutes(app, users);
  deleteUserRoutes(app, users);

  app.get('/users/:id', librarian, (_request, reply) => showUser(reply));

  app.get('/users/new', librarian, (request, reply) =>
    showNew(reply, newUserForm.fill(typedValues(request.query))),
  );

  app.post('/users', librarian, async (request, reply) => {
    const form = await newUserForm.submit(request.body, async ({ password, ...details }) => {
      const hashed = password ? await hashNewPassword(password, details) : undefined;
      return users.create(request.actor, details, hashed);
    });
    if (!form.ok) return showNew(reply.code(form.status), form);

    const { id, group, screenName } = form.result;
    const next = form.values.another ? paths.newUser({ group }) : paths.user(id);
    return reply.notice('users.added', { screenName }).seeOther(next);
  });

  app.get('/users/:id/edit', librarian, async (request, reply) => {
    const user = await managedIn(request);
    const form = editUserForm.fill({ ...formValues(user), ...seenVersion(user) });
    return showEdit(reply, user, form);
  });

  app.post('/users/:id', librarian, async (request, reply) => {
    const user = await managedIn(request);
    // A field that is not sent keeps its value.
    const body = { ...formValues(user), ...typedValues(request.body) };
    const form = await editUserForm.submit(body, ({ version, ...details }) =>
      users.update(request.actor, user.id, version, details),
    );
    if (!form.ok && form.refusal instanceof StaleEdit) return showBothVersions(reply, form);
    if (!form.ok) return showEdit(reply.code(form.status), user, form);

    const { screenName } = form.result;
    return reply.notice('users.saved', { screenName }).seeOther(paths.user(user.id));
  });

  async function rowsFor({ actor, t }: FastifyRequest, isNew: boolean): Promise<FormRows> {
    const roles = rolesGivenBy(actor).map((value) => ({ value, text: t(`users.roles.${value}`) }));
    const groups = (await users.groups(actor)).map(({ name }) => name);
    return userFormRows({ roles, groups, isNew });
  }

  async function showNew(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const rows = await rowsFor(reply.request, true);
    return reply.view<NewUserView>('people/users/new', { form, rows });
  }

  async function showEdit(
    reply: FastifyReply,
    user: User,
    form: Form,
    differences?: Difference[],
  ): Promise<FastifyReply> {
    const rows = await rowsFor(reply.request, false);
    return reply.view<EditUserView>('people/users/edit', { user, form, rows, differences });
  }

  async function showBothVersions(reply: FastifyReply, typed: Form): Promise<FastifyReply> {
    const user = await managedIn(reply.request);
    const { values, differences } = mergeEdits(formValues(user), typed.values, typed.values.seen);
    const form = { ...typed, values: { ...values, ...seenVersion(user) } };
    return showEdit(reply.code(409), user, form, differences);
  }
}
