import type { FastifyInstance, FastifyReply } from 'fastify';
import { NotFound } from '../../base/errors.js';
import { parse } from '../../base/input.js';
import { paths } from '../../base/paths/index.js';
import type { BookList } from '../../catalogue/books/list/service.js';
import { defineForm, typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { idIn } from '../../web/params.js';
import { answerStep } from '../step-answer.js';
import { additionInput, booksInput, ownAdditionInput } from './schema.js';
import type { Lists } from './service.js';
import type { AddToListView, OwnListView } from './views.js';

const additionForm = defineForm('lists.add', additionInput);

/** Putting books on a list, and in order. */
export function listBookRoutes(app: FastifyInstance, lists: Lists, bookList: BookList): void {
  const [librarian, member] = [allow('librarian'), allow('member')];
  const backIn = (sent: unknown) => app.site.localPath(typedValues(sent).back);

  app.get('/lists/add', librarian, ({ query }, reply) =>
    showChoice(reply, additionForm.fill(typedValues(query))),
  );

  app.post('/lists/add', librarian, async ({ actor, body }, reply) => {
    const form = await additionForm.submit(body, ({ listId, newName, books }) =>
      lists.addBooks(actor, listId ?? newName ?? '', books),
    );
    if (!form.ok) return showChoice(reply.code(form.status), form);

    const { list, ...counts } = form.result;
    const back = form.values.listId ? backIn(body) : undefined;
    return reply
      .notice('lists.add.done', { ...counts, name: list.name })
      .seeOther(back ?? paths.list(list.id));
  });

  app.post('/lists/:id/books', librarian, (request, reply) =>
    answerStep(reply, paths.editList(idIn(request)), (bookId, step) =>
      lists.arrange(request.actor, idIn(request), Number(bookId), step),
    ),
  );

  app.get('/lists/mine', member, async ({ actor }, reply) =>
    reply.view<OwnListView>('discovery/lists/own', { books: await lists.own.books(actor) }),
  );

  app.post('/lists/mine', member, async ({ actor, body }, reply) => {
    const { added } = await lists.own.add(actor, parse(ownAdditionInput, body).bookId);
    return reply
      .notice(added > 0 ? 'lists.own.added' : 'lists.own.already')
      .seeOther(backIn(body) ?? paths.ownList());
  });

  app.post('/lists/mine/books', member, ({ actor }, reply) =>
    answerStep(reply, paths.ownList(), (bookId, step) =>
      lists.own.arrange(actor, Number(bookId), step),
    ),
  );

  async function showChoice(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const books = await bookList.byIds(parse(booksInput, form.values).books);
    if (books.length === 0) throw new NotFound('books.notFound');
    return reply.view<AddToListView>('discovery/lists/add', {
      books,
      lists: await lists.all(reply.request.actor),
      form,
      back: backIn(form.values) ?? paths.books(),
    });
  }
}
