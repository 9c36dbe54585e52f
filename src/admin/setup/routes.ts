import type { FastifyInstance } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { browserOf, enterSession } from '../../people/sessions/browser.js';
import type { Sessions } from '../../people/sessions/service.js';
import { defineForm, typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import type { NoData } from '../../web/views.js';
import { setupInput } from './schema.js';
import type { Setup } from './service.js';
import type { SetupView } from './views.js';

const setupForm = defineForm('setup', setupInput);

export function setupRoutes(
  app: FastifyInstance,
  { setup, sessions }: { setup: Setup; sessions: Sessions },
): void {
  app.get('/setup', allow('anyone'), async (request, reply) => {
    const { code = '' } = typedValues(request.query);
    if (!(await setup.isNeeded())) return reply.seeOther(paths.home());
    if (!code) return reply.view<NoData>('admin/setup/waiting', {});

    await setup.requireCode(code);
    return reply.view<SetupView>('admin/setup/new', { form: setupForm.fill({ code }) });
  });

  app.post('/setup', allow('anyone'), async (request, reply) => {
    const { code = '' } = { ...typedValues(request.query), ...typedValues(request.body) };
    await setup.requireCode(code);
    const form = await setupForm.submit(request.body, (details) =>
      setup.complete(code, details, request.t.locale),
    );
    if (!form.ok) return reply.code(form.status).view<SetupView>('admin/setup/new', { form });

    await enterSession(reply, sessions, await sessions.start(form.result, browserOf(request)));
    return reply.notice('setup.welcome').seeOther(paths.books());
  });
}
