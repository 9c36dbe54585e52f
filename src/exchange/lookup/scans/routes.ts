import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal, type MessageValues } from '../../../base/errors.js';
import { paths } from '../../../base/paths/index.js';
import { copyNotice } from '../../../catalogue/books/new-book-page.js';
import type { Places } from '../../../catalogue/places/service.js';
import { statusOf } from '../../../web/errors.js';
import { formDisplayIn } from '../../../web/form-display.js';
import { defineForm, typedValues, type Form } from '../../../web/forms.js';
import { isFromPage } from '../../../web/from-page.js';
import { allow } from '../../../web/guard.js';
import { idIn } from '../../../web/params.js';
import { scanInput } from './schema.js';
import type { Scans } from './service.js';
import type { ScanListView, ScanView } from './views.js';

const scanForm = defineForm('lookup', scanInput);

interface Needs {
  scans: Scans;
  places: Places;
}

export function scanRoutes(app: FastifyInstance, { scans, places }: Needs): void {
  const librarian = allow('librarian');

  app.get('/scan', librarian, (request, reply) => {
    const { place = '' } = typedValues(request.query);
    return showScans(reply, scanForm.fill({ place }));
  });

  // The part of the page that its script keeps up to date.
  app.get('/scan/list', librarian, async (request, reply) => {
    reply.useDecorator('none');
    return reply.view<ScanListView>('exchange/lookup/_scans', await scans.overview(request.actor));
  });

  app.post('/scan', librarian, async (request, reply) => {
    const { t, actor, body } = request;
    const form = await scanForm.submit(body, ({ isbn, place, isDouble }) =>
      scans.take(actor, isbn, place, {
        asks: isFromPage(body),
        isDouble: isDouble ? isDouble === 'true' : undefined,
      }),
    );
    if (!form.ok) {
      reply.code(form.status);
      if (!wantsJson(request)) return showScans(reply, form);
      return { text: formDisplayIn(t).describeErrors(form)[0]?.error, isProblem: true };
    }

    const { as, code, isRetyped } = form.result;
    const key = isRetyped ? 'scanner.retyped' : `lookup.scan.taken.${as}`;
    return answer(reply, key, { code }, as === 'notIsbn');
  });

  onPress('/scan/retries', async ({ actor, body }) => [
    'lookup.scan.retried',
    { count: await scans.tryAgain(actor, isFromPage(body)) },
  ]);

  onPress('/scan/:id/copies', async (request) =>
    copyNotice(await scans.addCopy(request.actor, idIn(request))),
  );

  onPress('/scan/:id/books', async (request) => {
    await scans.addSecondBook(request.actor, idIn(request));
    return ['lookup.scan.secondBook', {}];
  });

  onPress('/scan/:id/delete', async (request) => {
    await scans.remove(request.actor, idIn(request));
    return ['lookup.scan.removed', {}];
  });

  /** A button in the lists, whose work gives the message to show. */
  function onPress(
    url: string,
    work: (request: FastifyRequest) => Promise<[string, MessageValues]>,
  ): void {
    app.post(url, librarian, async (request, reply) => {
      try {
        return answer(reply, ...(await work(request)));
      } catch (error) {
        if (!(error instanceof Refusal) || !wantsJson(request)) throw error;
        return answer(reply.code(statusOf(error)), error.key, error.values, true);
      }
    });
  }

  async function showScans(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const lists = await scans.overview(reply.request.actor);
    return reply.view<ScanView>('exchange/lookup/scan', {
      ...lists,
      form,
      places: await places.all(),
    });
  }
}

const wantsJson = ({ headers }: FastifyRequest): boolean => headers.accept === 'application/json';

function answer(
  reply: FastifyReply,
  key: string,
  values: MessageValues,
  isProblem = false,
): FastifyReply {
  const { request } = reply;
  if (wantsJson(request)) return reply.send({ text: request.t(key, values), isProblem });
  // The page's buttons all belong to one form, so each brings the place along.
  const { place } = typedValues(request.body);
  return reply.notice(key, values).seeOther(paths.scans({ place }));
}
