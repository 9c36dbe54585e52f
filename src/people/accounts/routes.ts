import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { defineForm, typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { browserOf, enterSession } from '../sessions/browser.js';
import type { Sessions } from '../sessions/service.js';
import { formValues } from '../users/form.js';
import type { Users } from '../users/service.js';
import { classListRoutes } from './class-list/routes.js';
import { groupRoutes } from './groups/routes.js';
import { ownInput, registrationInput } from './schema.js';
import type { Accounts } from './service.js';
import { statusRoutes } from './status-routes.js';

const ownForm = defineForm('accounts.own', ownInput);
const registrationForm = defineForm('accounts.register', registrationInput);

interface Needs {
  accounts: Accounts;
  users: Users;
  sessions: Sessions;
}

export function accountRoutes(app: FastifyInstance, { accounts, users, sessions }: Needs): void {
  statusRoutes(app, { accounts, users });
  classListRoutes(app, accounts.classLists);
  groupRoutes(app, users, accounts.groups);

  app.get('/account', allow('member'), async (request, reply) => {
    const user = await accounts.own(request.actor);
    return reply.view('people/accounts/own', { user, form: ownForm.fill(formValues(user)) });
  });

  app.post('/account', allow('member'), async (request, reply) => {
    const user = await accounts.own(request.actor);
    // A field that is not sent keeps its value.
    const body = { ...formValues(user), ...typedValues(request.body) };
    const form = await ownForm.submit(body, (details) =>
      accounts.updateOwn(request.actor, details),
    );
    if (!form.ok) return reply.code(form.status).view('people/accounts/own', { user, form });
    return reply.notice('accounts.own.saved').seeOther(paths.account());
  });

  app.get('/register', allow('anyone'), async (_request, reply) => {
    await accounts.requireRegistration();
    return reply.view('people/accounts/register', { form: registrationForm.fill() });
  });

  app.post('/register', allow('anyone'), async (request, reply) => {
    await accounts.requireRegistration();
    const form = await registrationForm.submit(request.body, (details) =>
      accounts.register(details, request.ip),
    );
    if (!form.ok) return reply.code(form.status).view('people/accounts/register', { form });

    const user = form.result;
    const named = { screenName: user.screenName };
    if (user.status === 'pending') {
      return reply.notice('accounts.register.pending', named).seeOther(paths.login());
    }
    await enterSession(reply, sessions, await sessions.start(user, browserOf(request)));
    return reply.notice('accounts.register.welcome', named).seeOther(paths.home());
  });
}
