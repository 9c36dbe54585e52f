// A form or API call that is sent again with its key acts once, and gets the first answer.
import type { OutgoingHttpHeaders } from 'node:http';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Conflict, Invalid } from '../base/errors.js';
import type { Claim, Replays } from '../platform/replays/service.js';
import { isRead } from './csrf.js';
import { API_ROOT } from './guard.js';
import { identityOf } from './idempotency.js';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Sending it again does no harm, such as for a preview, so it gets a fresh answer. */
    isRepeatable?: boolean;
  }
  interface FastifyRequest {
    /**
     * The first answer, if this request has been sent before. A hook asks this for every route
     * but one that streams its body, which passes a digest of it.
     */
    firstAnswer(body: unknown): Promise<Answer | undefined>;
  }
  interface FastifyReply {
    replay(answer: Answer): FastifyReply;
  }
}

export interface Answer {
  status: number;
  headers: OutgoingHttpHeaders;
  body: string;
  fingerprint: string;
  userId: number | null;
}

const KEPT_HEADERS = new Set(['location', 'content-type', 'set-cookie', 'etag']);

/** Add it after the layout, so that the page is kept as it was shown. */
export function addReplay(app: FastifyInstance, replays: Replays): void {
  const claims = new WeakMap<FastifyRequest, { claim: Claim; fingerprint: string }>();

  app.decorateRequest('firstAnswer', async function (body: unknown) {
    const identity = identityOf(this, body);
    if (!identity) return undefined;
    const { secret, fingerprint } = identity;
    const claim = await replays.claim(secret);
    if (typeof claim !== 'string') return void claims.set(this, { claim, fingerprint });

    const answer = JSON.parse(claim) as Answer;
    if (answer.fingerprint !== fingerprint) throw new Invalid('api.keyReused');
    // On a shared computer, someone else may have signed in since.
    const [first, second] = [answer.userId, this.actor.id];
    if (first && second && first !== second) throw new Conflict('errors.sentBefore');
    return answer;
  });

  app.decorateReply('replay', function ({ status, headers, body }: Answer) {
    this.code(status).headers({
      ...headers,
      'cache-control': 'no-store',
      'idempotent-replayed': 'true',
    });
    return this.useDecorator('none').send(body || undefined);
  });

  app.addHook('preValidation', (request, reply, done) => {
    if (isRead(request) || request.is404 || request.routeOptions.config.isRepeatable) return done();
    request.firstAnswer(request.body).then((answer) => {
      if (answer) void reply.replay(answer);
      else done();
    }, done);
  });

  app.addHook('onSend', (request, reply, payload, done) => {
    const claimed = claims.get(request);
    if (!claimed) return done();
    claims.delete(request);
    settle(reply, claimed.claim, { fingerprint: claimed.fingerprint, payload })
      // What was done is done, and its answer must still go out.
      .catch((error: unknown) => request.log.error({ err: error, req: request }))
      .then(() => done(), done);
  });
}

function settle(
  reply: FastifyReply,
  claim: Claim,
  { fingerprint, payload }: { fingerprint: string; payload: unknown },
): Promise<void> {
  const { statusCode: status, request } = reply;
  const body = payload ?? '';
  // After a fault, nobody knows how much was done.
  const wasRefused = request.isTurnedAway || (status >= 400 && status !== 500);
  if (wasRefused || typeof body !== 'string') return claim.release();

  const kept = Object.entries(reply.getHeaders()).filter(([name]) => KEPT_HEADERS.has(name));
  const headers = Object.fromEntries(kept) as OutgoingHttpHeaders;
  const answer: Answer = { status, headers, body, fingerprint, userId: request.actor.id };
  // Reloading such a page sends its form again, however much later that is.
  const isFinal = status === 200 && !request.url.startsWith(API_ROOT);
  return claim.save(JSON.stringify(answer), { isFinal });
}
