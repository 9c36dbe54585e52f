import type { FastifyInstance } from 'fastify';
import { DAY, SECOND } from '../../base/clock.js';
import { parse } from '../../base/input.js';
import { LANGUAGE_NAMES } from '../../base/languages.js';
import { paths } from '../../base/paths/index.js';
import type { Users } from '../../people/users/service.js';
import { typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { choiceInput } from './schema.js';
import type { ChooseLanguageView } from './views.js';

export function languageRoutes(app: FastifyInstance, { users }: { users: Users }): void {
  app.get('/language', allow('anyone'), async (request, reply) => {
    const back = app.site.url(request.cameFrom() ?? paths.home());
    const languages = Object.entries(LANGUAGE_NAMES).map(([code, name]) => ({
      code,
      name,
      isCurrent: code === request.t.locale,
    }));
    return reply.view<ChooseLanguageView>('admin/language/choose', { languages, back });
  });

  app.post('/language', allow('anyone'), async (request, reply) => {
    const { language } = parse(choiceInput, request.body ?? {});
    // A user's choice stays with their account, and not with a computer that others share.
    if (request.actor.id !== null) await users.chooseLanguage(request.actor, language);
    if (request.actor.id === null && language)
      app.languageCookie.set(reply, language, (365 * DAY) / SECOND);
    else app.languageCookie.clear(reply);
    return reply.seeOther(app.site.localPath(typedValues(request.body).back) ?? paths.home());
  });
}
