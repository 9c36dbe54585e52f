import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import type { Query } from '../../base/site.js';
import type { Places } from '../../catalogue/places/service.js';
import type { Users } from '../../people/users/service.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import type { PrintBatch } from './batch.js';
import { cardQuery, labelQuery } from './query.js';
import {
  batchInput,
  cardInput,
  copyChoice,
  labelInput,
  measuresInput,
  peopleChoice,
  type SheetLayout,
} from './schema.js';
import type { Labels } from './service.js';
import { describeSheet, sheetsFor, stylesheetOf, type LabelKind } from './sheets.js';
import type { CardFormView, LabelFormView, SheetsView } from './views.js';

const labelForm = defineForm('labels', labelInput);
const cardForm = defineForm('labels', cardInput);

interface Needs {
  labels: Labels;
  places: Places;
  users: Users;
}

export function labelRoutes(app: FastifyInstance, needs: Needs): void {
  const { labels, places, users } = needs;

  app.get('/labels', allow('librarian'), async (request, reply) => {
    const kind = typedValues(request.query).kind === 'spine' ? 'spine' : 'barcode';
    const { books, copies } = parse(copyChoice, request.query);
    const values = { ...(await startingValues(kind, request)), kind };
    return showLabelForm(
      reply,
      labelForm.fill({ ...values, books: books.join(), copies: copies.join() }),
    );
  });

  app.post('/labels', allow('librarian'), async ({ actor, body }, reply) => {
    const form = await labelForm.submit(body, (order) => labels.orderLabels(actor, order));
    if (!form.ok) return showLabelForm(reply.code(form.status), form);
    return reply.seeOther(paths.labelSheets(labelQuery(form.result)));
  });

  app.get('/labels/sheets', allow('librarian'), async ({ actor, query }, reply) => {
    const order = parse(labelInput, query);
    const batch = await labels.drawLabels(actor, order, batchInput.parse(query).page);
    return showSheets(reply, order.kind, order, batch, labelQuery(order));
  });

  app.get('/cards', allow('librarian'), async (request, reply) => {
    const ids = parse(peopleChoice, request.query).ids.join();
    return showCardForm(reply, cardForm.fill({ ...(await startingValues('card', request)), ids }));
  });

  app.post('/cards', allow('librarian'), async ({ actor, body }, reply) => {
    const form = await cardForm.submit(body, (order) => labels.orderCards(actor, order));
    if (!form.ok) return showCardForm(reply.code(form.status), form);
    return reply.seeOther(paths.cardSheets(cardQuery(form.result)));
  });

  app.get('/cards/sheets', allow('librarian'), async ({ actor, query }, reply) => {
    const order = parse(cardInput, query);
    const batch = await labels.drawCards(actor, order, batchInput.parse(query).page);
    return showSheets(reply, 'card', order, batch, cardQuery(order));
  });

  app.get('/labels/measures.css', allow('librarian'), async ({ query }, reply) => {
    const { sheet, ...shift } = parse(measuresInput, query);
    return reply.type('text/css; charset=utf-8').send(stylesheetOf(sheet, shift));
  });

  /** What was used last, unless the address says otherwise. */
  async function startingValues(kind: LabelKind, request: FastifyRequest): Promise<Form['values']> {
    const { [kind]: sheet, right, down } = await labels.lastUsed();
    const shift = { right: String(right || ''), down: String(down || '') };
    return { sheet, start: '1', ...shift, ...typedValues(request.query) };
  }

  async function showLabelForm(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { books, copies, kind } = form.values;
    const choice = parse(copyChoice, { books, copies });
    return reply.view<LabelFormView>('lending/labels/labels', {
      form,
      kind: kind === 'spine' ? kind : 'barcode',
      chosenCount:
        books || copies ? await labels.countCopies(reply.request.actor, choice) : undefined,
      places: await places.all(),
      sheets: sheetsFor('barcode').map(describeSheet),
    });
  }

  async function showCardForm(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor } = reply.request;
    const { ids } = form.values;
    const people = ids ? await labels.people(actor, parse(peopleChoice, { ids })) : undefined;
    const name = people?.[0]?.fullName ?? people?.[0]?.screenName ?? '';
    return reply.view<CardFormView>('lending/labels/cards', {
      form,
      chosen: people && { count: people.length, name },
      groups: await users.groups(actor),
      sheets: sheetsFor('card').map(describeSheet),
    });
  }
}

function showSheets(
  reply: FastifyReply,
  kind: LabelKind,
  { sheet, right, down, outlines }: SheetLayout,
  batch: PrintBatch,
  query: Query,
): FastifyReply {
  const formPath = kind === 'card' ? paths.cards : paths.labels;
  const sheetsPath = kind === 'card' ? paths.cardSheets : paths.labelSheets;
  const pathOf = (page: number): string => sheetsPath({ ...query, page });
  return reply.useDecorator('label_sheet').view<SheetsView>('lending/labels/sheets', {
    kind,
    batch,
    outlines,
    sheet: describeSheet(sheet),
    measures: paths.labelMeasures({ sheet: sheet.code, right, down }),
    back: formPath(query),
    previous: batch.number > 1 ? pathOf(batch.number - 1) : undefined,
    next: batch.isLast ? undefined : pathOf(batch.number + 1),
  });
}
