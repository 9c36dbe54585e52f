import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { formValues, rulesForm, SECTIONS, tickedWeekdays } from './form.js';
import type { RuleService } from './service.js';
import type { EditRulesView } from './views.js';

interface Needs {
  rules: RuleService;
}

export function ruleRoutes(app: FastifyInstance, { rules }: Needs): void {
  app.get('/lending-rules', allow('admin'), async (_request, reply) => {
    const current = await rules.get();
    return show(reply, rulesForm.fill(formValues(current)), current.closedWeekdays);
  });

  app.post('/lending-rules', allow('admin'), async ({ actor, body }, reply) => {
    const form = await rulesForm.submit(body, (chosen) => rules.update(actor, chosen));
    if (!form.ok) {
      return show(reply.code(form.status), form, tickedWeekdays.parse(body).closedWeekdays);
    }
    return reply.notice('lending.rules.saved').seeOther(paths.lendingRules());
  });
}

function show(reply: FastifyReply, form: Form, closedWeekdays: number[]): FastifyReply {
  return reply.view<EditRulesView>('lending/rules/edit', {
    form,
    sections: SECTIONS,
    closedWeekdays,
  });
}
