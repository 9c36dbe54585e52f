import type { FastifyReply, FastifyRequest } from 'fastify';
import { SECOND } from '../../base/clock.js';
import { paths } from '../../base/paths/index.js';
import type { Site } from '../../base/site.js';
import { siteCookie, type Cookie } from '../../web/cookies.js';
import type { Browser, NewSession, SignInResult } from './session.js';
import { KNOWN_FOR } from './throttle/known-browsers.js';

interface SessionEnder {
  end(token: string): Promise<void>;
}

export const challengeCookie = (site: Site): Cookie => siteCookie(site, 'two-step');
const browserCookie = (site: Site): Cookie => siteCookie(site, 'browser');

export function browserOf(request: FastifyRequest, rememberMe = false): Browser {
  const { site, sessionCookie } = request.server;
  return {
    rememberMe,
    userAgent: request.headers['user-agent'] ?? '',
    address: request.ip,
    session: sessionCookie.read(request),
    browserToken: browserCookie(site).read(request),
  };
}

export function setBrowserToken(reply: FastifyReply, browserToken: string): void {
  browserCookie(reply.server.site).set(reply, browserToken, KNOWN_FOR / SECOND);
}

/** Ends the session that this browser has, if any. */
export async function leaveSession(reply: FastifyReply, sessions: SessionEnder): Promise<void> {
  const { sessionCookie } = reply.server;
  const token = sessionCookie.read(reply.request);
  if (!token) return;
  await sessions.end(token);
  sessionCookie.clear(reply);
}

/** Gives this browser a new session in place of any that it had. */
export async function enterSession(
  reply: FastifyReply,
  sessions: SessionEnder,
  { token, keepFor, browserToken }: NewSession,
): Promise<void> {
  await leaveSession(reply, sessions);
  reply.server.sessionCookie.set(reply, token, keepFor && Math.floor(keepFor / SECOND));
  setBrowserToken(reply, browserToken);
}

/** Sends the browser on to the second step, or signed in to the page that it asked for. */
export async function continueSignIn(
  reply: FastifyReply,
  sessions: SessionEnder,
  result: SignInResult,
  redirect: string | undefined,
): Promise<FastifyReply> {
  const { site } = reply.server;
  const path = site.localPath(redirect);

  if ('challenge' in result) {
    // Or someone who gives up at the code would be in the last person's account.
    await leaveSession(reply, sessions);
    challengeCookie(site).set(reply, result.challenge);
    return reply.seeOther(paths.secondStep({ redirect: path && site.url(path) }));
  }
  await enterSession(reply, sessions, result.session);
  if (result.hasShortPassword) {
    return reply.notice('sessions.shortPassword').seeOther(paths.ownPassword());
  }
  return reply.seeOther(path ?? paths.home());
}
