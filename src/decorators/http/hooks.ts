import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { DecoratorsOptions } from '../types.js';
import {
  answerConditions,
  hasConditions,
  hideConditions,
  restoreConditions,
  type Conditions,
} from './conditional-requests.js';
import { isResponse, unwrapResponse } from './payload.js';
import type { Responder } from './responder.js';

const pageExtension = /^(?:[sx]?html?|php|jsp|aspx?|cfm|cgi|pl|do|action)$/i;
const pageDestinations = new Set([undefined, 'document', 'iframe', 'frame', 'empty']);

/** Adds the hooks that decorate replies, and that keep HEAD, 304 and Range right while they do. */
export function addHooks(
  app: FastifyInstance,
  responder: Responder,
  options: DecoratorsOptions,
): void {
  const hidden = new WeakMap<FastifyRequest, Conditions>();

  /** A guess, made before the handler runs. A false positive costs only time. */
  function mayBeDecorated(request: FastifyRequest, reply: FastifyReply): boolean {
    if (!pageDestinations.has(request.headers['sec-fetch-dest'])) return false;
    const candidate = responder.candidateOf(reply);
    if (!candidate) return false;
    const extension = /\.([a-z\d]{1,8})$/i.exec(candidate.path)?.[1];
    return !extension || pageExtension.test(extension) || options.parsers !== undefined;
  }

  function send(request: FastifyRequest, reply: FastifyReply, given: unknown): unknown {
    const conditions = hidden.get(request);
    if (conditions) {
      hidden.delete(request);
      restoreConditions(request, conditions);
    }

    let payload = given;
    if (typeof given === 'object' && isResponse(given)) {
      const mayBePage = responder.parserFor(given.headers.get('content-type'));
      if (mayBePage || conditions) payload = unwrapResponse(given, reply) ?? '';
    }
    const result = responder.respond(reply, payload);
    if (!conditions) return result;
    const answer = (final: unknown): unknown => answerConditions(reply, final, conditions);
    return result instanceof Promise ? result.then(answer) : answer(result);
  }

  app.addHook('onRequest', (request, reply, done) => {
    if (hasConditions(request) && mayBeDecorated(request, reply)) {
      hidden.set(request, hideConditions(request));
    }
    done();
  });

  // A hook of the application runs before those of a route, which is where compression is.
  app.addHook('onSend', (request, reply, payload, done) => {
    let result: unknown;
    try {
      result = send(request, reply, payload);
    } catch (error) {
      done(error as Error);
      return;
    }
    if (result instanceof Promise) result.then((final) => done(null, final), done);
    else done(null, result);
  });
}
