import type { FastifyInstance, FastifyReply } from 'fastify';
import { LANGUAGE_NAMES } from '../../base/languages.js';
import { paths } from '../../base/paths/index.js';
import { REGISTRATIONS, type Preferences } from '../../platform/preferences/service.js';
import { defineForm, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { preferencesInput } from './schema.js';
import type { EditPreferencesView } from './views.js';

const preferencesForm = defineForm('library', preferencesInput);

export function preferenceRoutes(
  app: FastifyInstance,
  { preferences }: { preferences: Preferences },
): void {
  app.get('/settings', allow('admin'), async (_request, reply) => {
    const { isOpenToVisitors, ...texts } = await preferences.get();
    const form = preferencesForm.fill({ ...texts, isOpenToVisitors: isOpenToVisitors ? 'on' : '' });
    return showSettings(reply, form);
  });

  app.post('/settings', allow('admin'), async (request, reply) => {
    const form = await preferencesForm.submit(request.body, (details) =>
      preferences.update(request.actor, details),
    );
    if (!form.ok) return showSettings(reply.code(form.status), form);
    return reply.notice('library.saved').seeOther(paths.settings());
  });
}

function showSettings(reply: FastifyReply, form: Form): FastifyReply {
  const registrations = REGISTRATIONS.map((value) => ({
    value,
    text: reply.request.t(`library.registrations.${value}`),
  }));
  const languages = Object.entries(LANGUAGE_NAMES).map(([value, text]) => ({ value, text }));
  return reply.view<EditPreferencesView>('admin/preferences/edit', {
    form,
    registrations,
    languages,
  });
}
