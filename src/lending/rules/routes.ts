import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { allow } from '../../web/guard.js';
import { formValues, rulesForm, ticked, toRules } from './form.js';
import type { RuleService } from './service.js';

interface Needs {
  rules: RuleService;
}

export function ruleRoutes(app: FastifyInstance, { rules }: Needs): void {
  app.get('/lending-rules', allow('admin'), async (_request, reply) => {
    const now = await rules.get();
    const form = rulesForm.fill(formValues(now));
    return reply.view('lending/rules/edit', { form, closedWeekdays: now.closedWeekdays });
  });

  app.post('/lending-rules', allow('admin'), async (request, reply) => {
    const form = await rulesForm.submit(request.body, async (typed) =>
      rules.update(request.actor, toRules(typed)),
    );
    if (!form.ok) {
      return reply
        .code(form.status)
        .view('lending/rules/edit', { form, ...ticked.parse(request.body) });
    }
    return reply.notice('lending.rules.saved').seeOther(paths.lendingRules());
  });
}
