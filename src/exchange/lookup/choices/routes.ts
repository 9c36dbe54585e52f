import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { choicesInput, SERVICE_NAMES } from './schema.js';
import type { ServiceChoices } from './service.js';
import type { ServicesView } from './views.js';

const choicesForm = defineForm('lookup', choicesInput);

export function choiceRoutes(app: FastifyInstance, choices: ServiceChoices): void {
  app.get('/isbn-services', allow('admin'), async (_request, reply) => {
    const { order, ...texts } = await choices.get();
    const [first, second, third] = order;
    return showChoices(reply, choicesForm.fill(typedValues({ ...texts, first, second, third })));
  });

  app.post('/isbn-services', allow('admin'), async (request, reply) => {
    const form = await choicesForm.submit(request.body, (chosen) =>
      choices.set(request.actor, chosen),
    );
    if (!form.ok) return showChoices(reply.code(form.status), form);
    return reply.notice('lookup.services.saved').seeOther(paths.isbnServices());
  });
}

function showChoices(reply: FastifyReply, form: Form): FastifyReply {
  const { t } = reply.request;
  const services = [
    { value: '', text: t('lookup.services.none') },
    ...SERVICE_NAMES.map((service) => ({ value: service, text: t(`lookup.names.${service}`) })),
  ];
  return reply.view<ServicesView>('exchange/lookup/services', { form, services });
}
