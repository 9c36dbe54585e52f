import type { FastifyInstance, FastifyReply } from 'fastify';
import { StaleEdit } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import { typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { mergeEdits } from '../../web/stale-edit.js';
import { rolesGivenBy } from './authority.js';
import { buttonForm, editUserForm, formValues, newUserForm, seenVersion } from './form.js';
import { userListRoutes } from './list-routes.js';
import { userPage } from './page.js';
import { hashNewPassword } from './passwords.js';
import type { Users } from './service.js';

export function userRoutes(app: FastifyInstance, { users }: { users: Users }): void {
  const { managedIn, showUser } = userPage(users);
  const librarian = allow('librarian');
  userListRoutes(app, users);

  app.get('/users/:id', librarian, (_request, reply) => showUser(reply));

  app.get('/users/new', librarian, (request, reply) =>
    showForm(reply, 'new', { form: newUserForm.fill(typedValues(request.query)) }),
  );

  app.post('/users', librarian, async (request, reply) => {
    const form = await newUserForm.submit(request.body, async ({ password, ...details }) => {
      const hashed = password ? await hashNewPassword(password, details) : undefined;
      return users.create(request.actor, details, hashed);
    });
    if (!form.ok) return showForm(reply.code(form.status), 'new', { form });

    const { id, group, screenName } = form.result;
    const next = form.values.another ? paths.newUser({ group }) : paths.user(id);
    return reply.notice('users.added', { screenName }).seeOther(next);
  });

  app.get('/users/:id/edit', librarian, async (request, reply) => {
    const user = await managedIn(request);
    const form = editUserForm.fill({ ...formValues(user), ...seenVersion(user) });
    return showForm(reply, 'edit', { user, form });
  });

  app.post('/users/:id', librarian, async (request, reply) => {
    const user = await managedIn(request);
    // A field that is not sent keeps its value.
    const body = { ...formValues(user), ...typedValues(request.body) };
    const form = await editUserForm.submit(body, ({ version, ...details }) =>
      users.update(request.actor, user.id, version, details),
    );
    if (!form.ok && form.refusal instanceof StaleEdit) return showBothVersions(reply, form);
    if (!form.ok) return showForm(reply.code(form.status), 'edit', { user, form });

    const { screenName } = form.result;
    return reply.notice('users.saved', { screenName }).seeOther(paths.user(user.id));
  });

  app.get('/users/:id/delete', librarian, async (request, reply) =>
    reply.view('people/users/delete', { user: await managedIn(request), form: buttonForm.fill() }),
  );

  app.post('/users/:id/delete', librarian, async (request, reply) => {
    const user = await managedIn(request);
    const form = await buttonForm.submit(request.body, () => users.remove(request.actor, user.id));
    if (!form.ok) return reply.code(form.status).view('people/users/delete', { user, form });
    return reply.notice('users.deleted', { screenName: user.screenName }).seeOther(paths.users());
  });

  async function showForm(reply: FastifyReply, view: string, data: object): Promise<FastifyReply> {
    const { actor, t } = reply.request;
    const roles = rolesGivenBy(actor).map((value) => ({ value, text: t(`users.roles.${value}`) }));
    const groups = (await users.groups(actor)).map(({ name }) => name);
    return reply.view(`people/users/${view}`, { ...data, roles, groups });
  }

  async function showBothVersions(reply: FastifyReply, typed: Form): Promise<FastifyReply> {
    const user = await managedIn(reply.request);
    const { values, differences } = mergeEdits(formValues(user), typed.values, typed.values.seen);
    const form = { ...typed, values: { ...values, ...seenVersion(user) } };
    return showForm(reply.code(409), 'edit', { user, form, differences });
  }
}
