import type { FastifyInstance, FastifyReply } from 'fastify';
import { ownId } from '../../../base/access.js';
import { paths } from '../../../base/paths/index.js';
import { defineForm, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import type { Users } from '../../users/service.js';
import type { ActiveSessions } from '../active/service.js';
import { browserOf, enterSession } from '../browser.js';
import type { RecoveryCodesView, TwoStepOffView, TwoStepOnView } from '../views.js';
import { newSecret, setupUri } from './codes.js';
import { qrCode } from './qr-code.js';
import { confirmationInput, SECRET, switchOnInput } from './schema.js';
import type { SecondFactors } from './service.js';

const switchOnForm = defineForm('sessions.twoStep', switchOnInput);
const confirmationForm = defineForm('sessions.twoStep', confirmationInput);

interface Needs {
  secondFactors: SecondFactors;
  sessions: ActiveSessions;
  users: Users;
}

export function secondFactorRoutes(app: FastifyInstance, needs: Needs): void {
  const { secondFactors, sessions, users } = needs;
  const member = allow('member');

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, library } = reply.request;
    if (await secondFactors.isOn(ownId(actor))) {
      const codesLeft = await secondFactors.recoveryCodesLeft(actor);
      return reply.view<TwoStepOnView>('people/sessions/two-step-on', { form, codesLeft });
    }

    // Nothing is stored until a code proves the secret, and a refused form keeps the scanned one.
    const { secret: sent = '' } = form.values;
    const secret = SECRET.test(sent) ? sent : newSecret();
    const uri = setupUri(secret, library.name, actor.screenName ?? '');
    const key = secret.replace(/(.{4})(?!$)/g, '$1 ');
    return reply.view<TwoStepOffView>('people/sessions/two-step-off', {
      form,
      hasPassword: (await users.get(actor, ownId(actor))).hasPassword,
      secret,
      key,
      picture: await qrCode(uri),
    });
  }

  app.get('/account/two-step', member, (_request, reply) => show(reply, switchOnForm.fill()));

  app.post('/account/two-step', member, async (request, reply) => {
    const form = await switchOnForm.submit(request.body, (details) =>
      secondFactors.switchOn(request.actor, details, browserOf(request)),
    );
    if (!form.ok) return show(reply.code(form.status), form);

    await enterSession(reply, sessions, form.result.session);
    return reply.view<RecoveryCodesView>('people/sessions/recovery-codes', {
      codes: form.result.recoveryCodes,
    });
  });

  app.post('/account/two-step/codes', member, async (request, reply) => {
    const form = await confirmationForm.submit(request.body, ({ currentPassword }) =>
      secondFactors.replaceRecoveryCodes(request.actor, currentPassword),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.view<RecoveryCodesView>('people/sessions/recovery-codes', { codes: form.result });
  });

  app.post('/account/two-step/delete', member, async (request, reply) => {
    const form = await confirmationForm.submit(request.body, ({ currentPassword }) =>
      secondFactors.switchOff(request.actor, currentPassword),
    );
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('sessions.twoStep.isOff').seeOther(paths.twoStep());
  });
}
