import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { parse } from '../../../base/input.js';
import { directionOf, LANGUAGE_NAMES, type Language } from '../../../base/languages.js';
import { paths } from '../../../base/paths/index.js';
import type { EditForm } from '../../../web/edit-form.js';
import { defineForm, typedValues, type FormValues } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { defineEdit } from '../../../web/stale-edit.js';
import { AS_TYPED, standardWords } from './preview.js';
import { ownWordsInput, PASSAGES, REQUEST_KINDS, REQUESTS, wordingPageInput } from './schema.js';
import type { OwnWords, Passage } from './schema.js';
import type { ReminderWording } from './service.js';
import type { WordingView } from './views.js';

const RARE: Passage[] = REQUESTS.filter((request) => REQUEST_KINDS[request] === 'holdNews');

const valuesOf = (words: OwnWords): FormValues =>
  Object.fromEntries(PASSAGES.map((passage) => [passage, words[passage] ?? '']));

const wordsForm = defineForm('reminderWording', ownWordsInput);
const wordsEdit = defineEdit(wordsForm, { valuesOf });

const languageIn = ({ query, library }: FastifyRequest): Language =>
  parse(wordingPageInput, query).language ?? library.language;

export function wordingRoutes(app: FastifyInstance, wording: ReminderWording): void {
  app.get('/reminders/wording', allow('admin'), async (request, reply) => {
    const saved = await wording.get(languageIn(request));
    const words = parse(wordingPageInput, request.query).standard ? {} : saved;
    return show(reply, wordsEdit.open(request, saved, valuesOf(words)), words);
  });

  app.post('/reminders/wording', allow('admin'), async (request, reply) => {
    if (typedValues(request.body).preview) return showPreview(reply);
    const language = languageIn(request);
    const form = await wordsEdit.submit(request, {
      read: () => wording.get(language),
      save: (words, check) => wording.set(request.actor, language, words, check),
    });
    if (!form.ok) return show(reply.code(form.status), form);
    return reply.notice('reminderWording.saved').seeOther(paths.reminderWording({ language }));
  });

  async function showPreview(reply: FastifyReply): Promise<FastifyReply> {
    const form = await wordsForm.submit(reply.request.body, (words) => Promise.resolve(words));
    const shown = { ...form, values: { seen: '', ...form.values }, conflict: undefined };
    return form.ok ? show(reply, shown, form.result) : show(reply.code(form.status), shown);
  }

  /** `previewed` are the words that the form holds, if they are good. */
  async function show(reply: FastifyReply, form: EditForm, previewed?: OwnWords) {
    const { t, library } = reply.request;
    const language = languageIn(reply.request);
    const saved = await wording.get(language);
    const rowOf = (name: Passage) => {
      const words = standardWords(name, app.wordingIn(language).t);
      const type = name === 'subject' ? undefined : ('textarea' as const);
      const attributes = { lang: language, ...(type && { rows: 2 }) };
      return [{ name, type, attributes, hint: t('reminderWording.standard', { words }) }];
    };
    const usual = PASSAGES.filter((name) => !RARE.includes(name)).filter(
      (name) => name !== 'membership' || library.hasMemberships || saved[name] || form.values[name],
    );
    const differs = (name: Passage) => (previewed?.[name] ?? null) !== (saved[name] ?? null);

    return reply.view<WordingView>('lending/reminders/wording', {
      form,
      language,
      direction: directionOf(language),
      languages: Object.entries(LANGUAGE_NAMES).map(([code, name]) => ({ code, name })),
      rows: usual.map(rowOf),
      rareRows: RARE.map(rowOf),
      hasRareWords: RARE.some((name) => form.values[name]),
      placeholders: AS_TYPED,
      preview: previewed && (await wording.preview(language, previewed)),
      isUnsaved: PASSAGES.some(differs),
      hasOwnWords: PASSAGES.some((name) => form.values[name]),
    });
  }
}
