import type { FastifyInstance, FastifyReply } from 'fastify';
import { NotFound } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import type { Exports } from '../../exchange/exports/service.js';
import { EXPORT_FORMATS, FILE_KINDS } from '../../exchange/writing/formats.js';
import type { EditForm } from '../../web/edit-form.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { defineEdit } from '../../web/stale-edit.js';
import type { List } from './list.js';
import { listChanges, listInput } from './schema.js';
import type { Lists } from './service.js';
import type { EditListView, ListsView, ListView, NewListView } from './views.js';

const newForm = defineForm('lists', listInput);
const listEdit = defineEdit(defineForm('lists', listChanges), {
  valuesOf: ({ name, note, isShown }: List) => ({
    name,
    note: note ?? '',
    isShown: isShown ? 'on' : '',
  }),
  checkboxes: ['isShown'],
});

export function listRoutes(app: FastifyInstance, lists: Lists, exports: Exports): void {
  const librarian = allow('librarian');

  app.get('/lists', allow('reader'), async ({ actor }, reply) =>
    reply.view<ListsView>('discovery/lists/index', { lists: await lists.previews(actor) }),
  );

  app.get('/lists/:id', allow('reader'), async (request, reply) => {
    const list = await lists.get(request.actor, idIn(request));
    return reply.view<ListView>('discovery/lists/show', {
      list,
      books: await lists.books(list),
      isPrintable: typedValues(request.query).printable === 'true',
      formats: EXPORT_FORMATS,
    });
  });

  app.get('/lists/:id/export', librarian, async (request, reply) => {
    const list = await lists.get(request.actor, idIn(request));
    const { format: asked = 'csv' } = typedValues(request.query);
    const format = EXPORT_FORMATS.find((name) => name === asked);
    if (!format) throw new NotFound();
    const ids = (await lists.books(list)).map(({ id }) => id);
    const { type, extension } = FILE_KINDS[format];
    return reply
      .type(type)
      .header('content-disposition', `attachment; filename="list-${list.id}.${extension}"`)
      .send(await exports.write(request.actor, format, ids));
  });

  app.get('/lists/new', librarian, (_request, reply) => showNew(reply, newForm.fill()));

  app.post('/lists', librarian, async ({ actor, body }, reply) => {
    const form = await newForm.submit(body, (details) => lists.add(actor, details));
    return form.ok ? saved(reply, form.result) : showNew(reply.code(form.status), form);
  });

  app.get('/lists/:id/edit', librarian, async (request, reply) => {
    const list = await lists.get(request.actor, idIn(request));
    return showEdit(reply, list, listEdit.open(request, list));
  });

  app.post('/lists/:id', librarian, async (request, reply) => {
    const form = await listEdit.submit(request, {
      read: () => lists.get(request.actor, idIn(request)),
      save: ({ version, ...details }) =>
        lists.update(request.actor, idIn(request), version, details),
    });
    if (form.ok) return saved(reply, form.result);

    reply.code(form.status);
    if (form.isGone) return showNew(reply, { ...form, errors: { '': { key: 'lists.gone' } } });
    return showEdit(reply, form.saved, form);
  });

  app.post('/lists/:id/delete', librarian, async (request, reply) => {
    const { result, changeId } = await lists.remove(request.actor, idIn(request));
    return reply.notice('lists.deleted', { name: result.name }, changeId).seeOther(paths.lists());
  });

  async function showEdit(reply: FastifyReply, list: List, form: EditForm): Promise<FastifyReply> {
    const books = await lists.books(list);
    return reply.view<EditListView>('discovery/lists/edit', { list, books, form });
  }
}

const showNew = (reply: FastifyReply, form: Form): FastifyReply =>
  reply.view<NewListView>('discovery/lists/new', { form });

const saved = (reply: FastifyReply, { id, name }: List): FastifyReply =>
  reply.notice('lists.saved', { name }).seeOther(paths.list(id));
