import type { FastifyReply, FastifyRequest } from 'fastify';
import { SECOND } from '../../../base/clock.js';
import { newToken } from '../../../base/text/token.js';
import { siteCookie, type Cookie } from '../../../web/cookies.js';
import { FLOW_LASTS, type Traveller } from './service.js';

const cookieOf = ({ server }: FastifyRequest): Cookie => siteCookie(server.site, 'oidc');

/** A browser with no cookie gets a secret that no flow has. */
export function travellerOf(request: FastifyRequest): Traveller {
  return { secret: cookieOf(request).read(request) || newToken(), address: request.ip };
}

/** Keeps the secret that the browser has, so that a flow in another tab stays good. */
export function departing(reply: FastifyReply): Traveller {
  const traveller = travellerOf(reply.request);
  cookieOf(reply.request).set(reply, traveller.secret, FLOW_LASTS / SECOND);
  return traveller;
}
