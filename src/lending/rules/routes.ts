import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { EditForm } from '../../web/edit-form.js';
import { allow } from '../../web/guard.js';
import { rulesEdit, SECTIONS, weekdaysIn } from './form.js';
import type { RuleService } from './service.js';
import type { EditRulesView } from './views.js';

interface Needs {
  rules: RuleService;
}

export function ruleRoutes(app: FastifyInstance, { rules }: Needs): void {
  app.get('/lending-rules', allow('admin'), async (request, reply) =>
    show(reply, rulesEdit.open(request, await rules.get())),
  );

  app.post('/lending-rules', allow('admin'), async (request, reply) => {
    const form = await rulesEdit.submit(request, {
      read: () => rules.get(),
      save: (chosen, check) => rules.update(request.actor, chosen, check),
    });
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('lending.rules.saved').seeOther(paths.lendingRules());
  });
}

function show(reply: FastifyReply, form: EditForm): FastifyReply {
  return reply.view<EditRulesView>('lending/rules/edit', {
    form,
    sections: SECTIONS,
    closedWeekdays: weekdaysIn(form.values.closedWeekdays),
  });
}
