import type { FastifyInstance, FastifyRequest } from 'fastify';
import { paths } from '../../base/paths/index.js';
import { UNDO_DAYS } from '../../platform/undo/service.js';
import { defineForm, typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { defineEdit } from '../../web/stale-edit.js';
import { OWN_TYPES, type OwnField, type OwnFieldDetails } from './field.js';
import type { Impact } from './impact.js';
import { controlOf } from './inputs.js';
import { ownFieldChanges, ownFieldInput } from './schema.js';
import type { OwnFields, Replacements } from './service.js';
import { requireValue } from './values.js';
import type { DeleteOwnFieldView, EditOwnFieldView, NewOwnFieldView } from './views.js';

const newForm = defineForm('ownFields', ownFieldInput);
const fieldEdit = defineEdit(defineForm('ownFields', ownFieldChanges), {
  valuesOf: ({ name, type, choices, isPublic, isOnSpine }: OwnField) => ({
    name,
    type,
    choices: choices.join('\n'),
    isPublic: isPublic ? 'on' : '',
    isOnSpine: isOnSpine ? 'on' : '',
  }),
  checkboxes: ['isPublic', 'isOnSpine'],
  words: {
    type: (type, t) =>
      OWN_TYPES.some((one) => one === type) ? t(`ownFields.types.${type}`) : type,
  },
});

/** Named for the impact too, so that an answer never passes to another value. */
const replacementInput = ({ digest }: Impact, index: number) => `to-${digest.slice(0, 6)}-${index}`;

export function ownFieldRoutes(app: FastifyInstance, ownFields: OwnFields): void {
  const librarian = allow('librarian');

  app.get('/fields/new', librarian, (_request, reply) =>
    reply.view<NewOwnFieldView>('catalogue/own-fields/new', { form: newForm.fill() }),
  );

  app.post('/fields', librarian, async ({ actor, body }, reply) => {
    const form = await newForm.submit(body, (details) => ownFields.add(actor, details));
    if (!form.ok) {
      return reply.code(form.status).view<NewOwnFieldView>('catalogue/own-fields/new', { form });
    }
    return reply.notice('ownFields.added', { name: form.result.name }).seeOther(paths.fields());
  });

  app.get('/fields/:id/edit', librarian, async (request, reply) => {
    const ownField = await ownFields.get(request.actor, idIn(request));
    const view = { ownField, form: fieldEdit.open(request, ownField), impact: undefined };
    return reply.view<EditOwnFieldView>('catalogue/own-fields/edit', view);
  });

  app.post('/fields/:id', librarian, async (request, reply) => {
    const { actor } = request;
    let asked: EditOwnFieldView['impact'];
    const form = await fieldEdit.submit(request, {
      read: () => ownFields.get(actor, idIn(request)),
      async save({ confirmed, ...details }, _check, saved) {
        const impact = await ownFields.impactOf(actor, saved, details);
        asked = impact && withInputs(request, impact, details);
        if (impact && confirmed !== impact.digest) return { isSaved: false, field: saved };
        const replacements = impact && replacementsIn(request, impact, details);
        const field = await ownFields.update(actor, { ...details, id: saved.id }, replacements);
        return { isSaved: true, field };
      },
    });

    if (form.isGone) {
      const typed = { ...form, errors: { '': { key: 'ownFields.gone' } } };
      return reply.code(409).view<NewOwnFieldView>('catalogue/own-fields/new', { form: typed });
    }
    if (form.ok && form.result.isSaved) {
      const { name } = form.result.field;
      return reply.notice('ownFields.saved', { name }).seeOther(paths.fields());
    }
    return reply
      .code(form.ok ? 409 : form.status)
      .view<EditOwnFieldView>('catalogue/own-fields/edit', {
        ownField: form.ok ? form.result.field : form.saved,
        form,
        impact: form.conflict ? undefined : asked,
      });
  });

  app.get('/fields/:id/delete', librarian, async (request, reply) =>
    reply.view<DeleteOwnFieldView>('catalogue/own-fields/delete', {
      ownField: await ownFields.get(request.actor, idIn(request)),
      count: await ownFields.countFilled(request.actor, idIn(request)),
      undoDays: UNDO_DAYS,
    }),
  );

  app.post('/fields/:id/delete', librarian, async (request, reply) => {
    const { result, changeId } = await ownFields.remove(request.actor, idIn(request));
    return reply
      .notice('ownFields.deleted', { name: result.name }, changeId)
      .seeOther(paths.fields());
  });
}

function withInputs({ t }: FastifyRequest, impact: Impact, details: OwnFieldDetails) {
  const inputs = impact.listed.map((listed, i) => ({
    name: replacementInput(impact, i),
    label: t('ownFields.impact.replace', listed),
    ...controlOf(details, '', t('ownFields.impact.keep')),
  }));
  return { ...impact, inputs };
}

function replacementsIn({ body }: FastifyRequest, impact: Impact, details: OwnFieldDetails) {
  const typed = typedValues(body);
  return impact.listed.flatMap(({ value }, i): Replacements => {
    const input = replacementInput(impact, i);
    const to = requireValue(details, typed[input] ?? '', input);
    return to === undefined ? [] : [[value, to]];
  });
}
