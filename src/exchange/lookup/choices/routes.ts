import type { FastifyInstance, FastifyReply } from 'fastify';
import { paths } from '../../../base/paths/index.js';
import type { Translator } from '../../../platform/messages/translator.js';
import type { EditForm } from '../../../web/edit-form.js';
import { defineForm, type FormValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { defineEdit } from '../../../web/stale-edit.js';
import { CATALOGUE_NAMES } from './catalogues.js';
import { choicesInput, SERVICE_NAMES, type Choices } from './schema.js';
import type { ServiceChoices } from './service.js';
import type { ServicesView } from './views.js';

const choicesEdit = defineEdit(defineForm('lookup', choicesInput), {
  valuesOf: formValues,
  asSent: [
    'first',
    'second',
    'third',
    'contact',
    'googleBooksKey',
    'openLibraryUrl',
    'googleBooksUrl',
    'sruUrl',
    'sruIndex',
    'sruSchema',
  ],
  words: { first: nameOf, second: nameOf, third: nameOf },
});

export function choiceRoutes(app: FastifyInstance, choices: ServiceChoices): void {
  app.get('/isbn-services', allow('admin'), async (request, reply) =>
    showChoices(reply, choicesEdit.open(request, await choices.get())),
  );

  app.post('/isbn-services', allow('admin'), async (request, reply) => {
    const form = await choicesEdit.submit(request, {
      read: choices.get,
      save: (chosen, check) => choices.set(request.actor, chosen, check),
    });
    if (!form.ok) return showChoices(reply.code(form.status), form);
    return reply.notice('lookup.services.saved').seeOther(paths.isbnServices());
  });
}

function showChoices(reply: FastifyReply, form: EditForm): FastifyReply {
  const { t } = reply.request;
  const services = ['', ...SERVICE_NAMES].map((value) => ({ value, text: nameOf(value, t) }));
  const catalogues = ['', ...CATALOGUE_NAMES].map((value) => ({
    value,
    text: t(`lookup.catalogues.${value || 'typed'}`),
  }));
  return reply.view<ServicesView>('exchange/lookup/services', { form, services, catalogues });
}

function formValues({ order: [first, second, third], ...texts }: Choices): FormValues {
  const fields = Object.entries({ first, second, third, ...texts });
  return Object.fromEntries(fields.map(([field, value]) => [field, value ?? '']));
}

function nameOf(service: string, t: Translator): string {
  return t(service ? `lookup.names.${service}` : 'lookup.services.none');
}
