import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { EditForm } from '../../web/edit-form.js';
import { defineForm } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { defineEdit } from '../../web/stale-edit.js';
import type { ReaderSettings } from '../choices.js';
import { welcomeInput } from './schema.js';
import type { Welcome } from './service.js';
import type { WelcomeView } from './views.js';

const welcomeEdit = defineEdit(defineForm('welcome', welcomeInput), {
  valuesOf: ({ heading, welcome, takesWishes, mostWishes }: ReaderSettings) => ({
    heading: heading ?? '',
    welcome: welcome ?? '',
    takesWishes: takesWishes ? 'on' : '',
    mostWishes: String(mostWishes),
  }),
  checkboxes: ['takesWishes'],
});

export function welcomeRoutes(app: FastifyInstance, welcome: Welcome): void {
  app.get('/welcome', allow('admin'), async (request, reply) =>
    show(reply, welcomeEdit.open(request, await welcome.get())),
  );

  app.post('/welcome', allow('admin'), async (request, reply) => {
    const form = await welcomeEdit.submit(request, {
      read: welcome.get,
      save: (changes, check) => welcome.update(request.actor, changes, check),
    });
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('library.saved').seeOther(paths.welcome());
  });
}

const show = (reply: FastifyReply, form: EditForm): FastifyReply =>
  reply.view<WelcomeView>('discovery/welcome/edit', { form });
