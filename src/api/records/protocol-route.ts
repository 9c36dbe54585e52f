import type { FastifyCorsOptions } from '@fastify/cors';
import type { FastifyInstance } from 'fastify';
import { Forbidden } from '../../base/errors.js';
import { XML_DECLARATION, XML_TYPE } from '../../formats/xml-elements.js';
import { allow } from '../../web/guard.js';
import { fieldsOf } from '../../web/uploads.js';
import type { AddressOf } from './service.js';

/** Gives XML, also for a request that the protocol refuses. */
type Answer = (parameters: Record<string, unknown>, addressOf: AddressOf) => Promise<string>;

/** SRU and OAI-PMH both take their parameters from the query of a GET, or the form of a POST. */
export function protocolRoute(
  app: FastifyInstance,
  url: string,
  cors: FastifyCorsOptions,
  answer: Answer,
): void {
  app.route({
    method: ['GET', 'POST'],
    url,
    ...allow('anyone', { cors, isRepeatable: true }),
    async handler(request, reply) {
      // Another catalogue cannot sign in, so it is not sent to the sign-in page.
      if (!request.library.isOpenToVisitors) throw new Forbidden('api.catalogueClosed');
      const parameters = fieldsOf(request.method === 'POST' ? request.body : request.query);
      const xml = await answer(parameters, (path) => request.addressOf(path));
      return reply.type(XML_TYPE).send(XML_DECLARATION + xml);
    },
  });
}
