import type { FastifyInstance, FastifyReply } from 'fastify';
import { Invalid } from '../../base/errors.js';
import { paths } from '../../base/paths/index.js';
import { listInput } from '../../catalogue/books/list/schema.js';
import type { BookList, ListEntry } from '../../catalogue/books/list/service.js';
import type { EditForm } from '../../web/edit-form.js';
import { defineForm, typedValues } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn, leadingId } from '../../web/params.js';
import { defineEdit } from '../../web/stale-edit.js';
import { answerInput } from './schema.js';
import type { Wishes } from './service.js';
import type { AnswerWishView } from './views.js';
import type { Wish } from './wish.js';

const OFFERED = 6;

const answerEdit = defineEdit(defineForm('wishes.answer', answerInput), {
  valuesOf: ({ state, bookId, answer }: Wish) => ({
    outcome: String(bookId ?? state),
    answer: answer ?? '',
  }),
  words: { outcome: (value, t) => t(`wishes.states.${leadingId(value) ? 'here' : value}`) },
});

export function answerRoutes(app: FastifyInstance, wishes: Wishes, bookList: BookList): void {
  app.get('/wishes/:id/answer', allow('librarian'), async (request, reply) => {
    const wish = await wishes.get(request.actor, idIn(request));
    return show(reply, wish, answerEdit.open(request, wish));
  });

  app.post('/wishes/:id/answer', allow('librarian'), async (request, reply) => {
    const form = await answerEdit.submit(request, {
      read: () => wishes.get(request.actor, idIn(request)),
      save: ({ version, ...answer }) =>
        wishes.answer(request.actor, idIn(request), version, answer),
    });
    if (form.isGone) return reply.notice('wishes.notFound').seeOther(paths.wishes());
    if (!form.ok) return show(reply.code(form.status), form.saved, form);
    return reply.notice('wishes.answer.saved', { name: form.result.name }).seeOther(paths.wishes());
  });

  async function found(q: string): Promise<ListEntry[]> {
    if (!q) return [];
    try {
      const { entries } = await bookList.page({ ...listInput.parse({ q }), near: true }, true);
      return entries.slice(0, OFFERED);
    } catch (error) {
      // A wish may have more words than a search takes.
      if (error instanceof Invalid) return [];
      throw error;
    }
  }

  async function show(reply: FastifyReply, wish: Wish, form: EditForm): Promise<FastifyReply> {
    const { q = wish.title } = typedValues(reply.request.query);
    const chosenId = leadingId(form.values.outcome ?? '');
    const offered = [...(await bookList.byIds(chosenId ? [chosenId] : [])), ...(await found(q))];
    const books = [...new Map(offered.map((book) => [book.id, book])).values()];
    return reply.view<AnswerWishView>('discovery/wishes/answer', { wish, form, q, books });
  }
}
