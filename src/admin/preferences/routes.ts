import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { LANGUAGE_NAMES, toLanguage } from '../../base/languages.js';
import { paths } from '../../base/paths/index.js';
import { ALPHABETS, lettersOf, type Alphabet } from '../../base/text/alphabets.js';
import {
  REGISTRATIONS,
  type GeneralPreferences,
  type Preferences,
} from '../../platform/preferences/service.js';
import type { EditForm } from '../../web/edit-form.js';
import { defineForm } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { defineEdit } from '../../web/stale-edit.js';
import { preferencesInput } from './schema.js';
import type { EditPreferencesView } from './views.js';

const preferencesEdit = defineEdit(defineForm('library', preferencesInput), {
  valuesOf: (saved: GeneralPreferences) => ({
    name: saved.name,
    language: saved.language,
    alphabet: saved.alphabet,
    registration: saved.registration,
    isOpenToVisitors: saved.isOpenToVisitors ? 'on' : '',
    publicEmail: saved.publicEmail ?? '',
  }),
  checkboxes: ['isOpenToVisitors'],
  asSent: ['name', 'isOpenToVisitors', 'language', 'registration'],
  words: {
    language: (code) => LANGUAGE_NAMES[toLanguage(code) ?? 'en'],
    registration: (value, t) => t(`library.registrations.${value}`),
  },
});

export function preferenceRoutes(
  app: FastifyInstance,
  { preferences }: { preferences: Preferences },
): void {
  app.get('/settings', allow('admin'), async (request, reply) =>
    showSettings(reply, preferencesEdit.open(request, await preferences.get())),
  );

  app.post('/settings', allow('admin'), async (request, reply) => {
    const form = await preferencesEdit.submit(request, {
      read: preferences.get,
      save: (details, check) => preferences.update(request.actor, details, check),
    });
    if (!form.ok) return showSettings(reply.code(form.status), form);
    return reply.notice('library.saved').seeOther(paths.settings());
  });
}

function showSettings(reply: FastifyReply, form: EditForm): FastifyReply {
  const registrations = REGISTRATIONS.map((value) => ({
    value,
    text: reply.request.t(`library.registrations.${value}`),
  }));
  const languages = Object.entries(LANGUAGE_NAMES).map(([value, text]) => ({ value, text }));
  return reply.view<EditPreferencesView>('admin/preferences/edit', {
    form,
    registrations,
    languages,
    alphabets: ALPHABETS.map((value) => ({ value, text: nameOfAlphabet(reply.request, value) })),
  });
}

/** "Swedish: Å Ä Ö". */
function nameOfAlphabet({ t, format }: FastifyRequest, alphabet: Alphabet): string {
  if (alphabet === 'plain') return t('library.plainAlphabet');
  const own = lettersOf(alphabet).filter((letter) => !/^[A-ZА-ИК-Я]$/.test(letter));
  return `${format.language(alphabet)}: ${own.join(' ')}`;
}
