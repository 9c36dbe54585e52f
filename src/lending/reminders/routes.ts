import type { FastifyInstance, FastifyReply } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { reminderRulesInput, slipInput } from './schema.js';
import type { Reminders } from './service.js';
import type { RemindersView, SlipsView } from './views.js';

const reminderRulesForm = defineForm('reminders', reminderRulesInput);

export function reminderRoutes(app: FastifyInstance, needs: { reminders: Reminders }): void {
  const { reminders } = needs;

  app.get('/reminders', allow('librarian'), async (_request, reply) => {
    const { sendsMail, daysBefore, repeatDays } = await reminders.rules();
    const form = reminderRulesForm.fill({
      sendsMail: sendsMail ? 'on' : '',
      daysBefore: String(daysBefore ?? ''),
      repeatDays: String(repeatDays ?? ''),
    });
    return show(reply, form);
  });

  app.post('/reminders/settings', allow('admin'), async ({ actor, body }, reply) => {
    const form = await reminderRulesForm.submit(body, (rules) => reminders.setRules(actor, rules));
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('reminders.saved').seeOther(paths.reminders());
  });

  app.post('/reminders/mail', allow('librarian'), async ({ actor }, reply) => {
    const count = await reminders.sendNow(actor);
    return reply.notice('reminders.sent', { count }).seeOther(paths.reminders());
  });

  app.get('/reminders/slips', allow('librarian'), async ({ actor, query }, reply) => {
    const choice = parse(slipInput, query);
    const groups = await reminders.slips(actor, choice);
    return reply.view<SlipsView>('lending/reminders/slips', { choice, groups });
  });

  async function show(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, query } = reply.request;
    const { everyone } = parse(slipInput, query);
    return reply.view<RemindersView>('lending/reminders/show', {
      form,
      everyone,
      mail: await reminders.mailStatus(actor),
      groups: await reminders.slips(actor, { group: null, ungrouped: false, everyone }),
    });
  }
}
