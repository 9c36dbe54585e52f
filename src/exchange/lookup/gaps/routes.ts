import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { parse } from '../../../base/input.js';
import { paths } from '../../../base/paths/index.js';
import { defineForm, type Form } from '../../../web/forms.js';
import { allow } from '../../../web/guard.js';
import { gapScopeInput, type GapScope } from './schema.js';
import type { Gaps } from './service.js';
import type { GapsView, StartGapsView } from './views.js';

const startForm = defineForm('lookup.gaps', gapScopeInput);
const MOST_LISTED = 100;

export function gapRoutes(app: FastifyInstance, gaps: Gaps): void {
  const librarian = allow('librarian');

  async function progressOf({ actor, t }: FastifyRequest) {
    const counts = await gaps.progress(actor);
    const done = counts.total - counts.waiting;
    // Otherwise a line that is down would look like slow work.
    const delays = (await gaps.delays(actor)).map(({ key, values }) => t(key, values));
    const text = [t('lookup.gaps.progress', { ...counts, done }), ...delays].join(' ');
    return { ...counts, text, progress: done / (counts.total || 1), isOver: counts.waiting === 0 };
  }

  app.get('/gaps', librarian, async (request, reply) => {
    const { actor, t } = request;
    const troubled = (await gaps.troubled(actor, MOST_LISTED)).map(
      ({ bookId, title, state, reasons }) => ({
        bookId,
        title,
        isWaiting: state === 'waiting',
        reasons: reasons.map(({ key, values }) => t(key, values)).join(' '),
      }),
    );
    return reply.view<GapsView>('exchange/lookup/gaps', {
      ...(await progressOf(request)),
      troubled,
    });
  });

  app.get('/gaps/progress', librarian, progressOf);

  app.get('/gaps/new', librarian, (request, reply) => {
    const scope = parse(gapScopeInput, request.query);
    const values = { books: scope.books.join(), importId: String(scope.importId ?? '') };
    return confirm(reply, scope, startForm.fill(values));
  });

  app.post('/gaps', librarian, async (request, reply) => {
    const scope = parse(gapScopeInput, request.body ?? {});
    const form = await startForm.submit(request.body, () => gaps.start(request.actor, scope));
    if (!form.ok) return confirm(reply.code(form.status), scope, form);
    return reply.notice('lookup.gaps.started', { count: form.result }).seeOther(paths.gaps());
  });

  app.post('/gaps/stop', librarian, async (request, reply) => {
    const count = await gaps.stop(request.actor);
    return reply.notice('lookup.gaps.stopped', { count }).seeOther(paths.gaps());
  });

  async function confirm(reply: FastifyReply, scope: GapScope, form: Form): Promise<FastifyReply> {
    const { count, withoutIsbn } = await gaps.survey(reply.request.actor, scope);
    return reply.view<StartGapsView>('exchange/lookup/gaps-start', {
      form,
      count,
      withoutIsbn,
    });
  }
}
