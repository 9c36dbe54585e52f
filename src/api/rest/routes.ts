import type { FastifyCorsOptions } from '@fastify/cors';
import { serializerCompiler } from '@fastify/type-provider-zod';
import type { FastifyInstance } from 'fastify';
import { NotFound } from '../../base/errors.js';
import type { Catalogue } from '../../catalogue/services.js';
import type { Discovery } from '../../discovery/services.js';
import type { Lending } from '../../lending/services.js';
import type { People } from '../../people/services.js';
import { logFault } from '../../web/errors.js';
import { allow } from '../../web/guard.js';
import { createBooksAsSeen } from './books-as-seen.js';
import { bookApi } from './books.js';
import { chargeApi } from './charges.js';
import { copyApi } from './copies.js';
import { coverApi } from './covers.js';
import { holdApi } from './holds.js';
import { listBookApi } from './list-books.js';
import { listApi } from './lists.js';
import { loanApi } from './loans.js';
import { addOpenApi } from './openapi.js';
import { keepQueryAsSent } from './paging.js';
import { placeApi } from './places.js';
import { sendProblem } from './problems.js';
import { userApi } from './users.js';
import { validatorCompiler } from './validation.js';
import { addVersionHooks } from './versions.js';

interface Needs {
  catalogue: Catalogue;
  people: People;
  lending: Lending;
  discovery: Discovery;
  cors: FastifyCorsOptions;
}

/** The JSON API. It is a plugin, so that its compilers and error handler stay within it. */
export async function restRoutes(api: FastifyInstance, needs: Needs): Promise<void> {
  const { books, bookList, copies, covers, places, ownFields, deletion } = needs.catalogue;
  const { users, accounts } = needs.people;
  const { overview, loans, byBarcode, calendar, holds, borrowers, money } = needs.lending;
  const { lists } = needs.discovery;
  const asSeen = createBooksAsSeen(needs.catalogue);
  const { cors } = needs;

  api.setValidatorCompiler(validatorCompiler);
  // Sends only the fields that a route's `response` names.
  api.setSerializerCompiler(serializerCompiler);
  api.setErrorHandler((error, request, reply) => sendProblem(reply, logFault(request, error)));
  // Fastify takes a `config` here too, though its types name only the hooks.
  const notFound: object = { config: { cors } };
  api.setNotFoundHandler(notFound, (_request, reply) => sendProblem(reply, new NotFound()));

  api.addHook('onRoute', (route) => {
    route.config = { ...route.config, cors };
  });
  api.options('/*', allow('asset'), async (_request, reply) => reply.code(204).send());
  addVersionHooks(api);
  keepQueryAsSent(api);
  await addOpenApi(api);

  bookApi(api, { books, bookList, asSeen, ownFields, deletion });
  await api.register(coverApi, { books, covers, ownFields });
  copyApi(api, { copies, deletion });
  placeApi(api, { places, copies });
  listApi(api, lists);
  listBookApi(api, lists, asSeen);
  userApi(api, { users, accounts });
  loanApi(api, { overview, loans, byBarcode, calendar });
  holdApi(api, { holds, overview, borrowers });
  chargeApi(api, { money, overview });
}
