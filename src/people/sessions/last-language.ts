// The sign-in page that follows a sign-out or a reset is in that person's language. The cookie is
// used up by that one page, so the next person at a shared computer gets their own.
import type { FastifyReply } from 'fastify';
import { siteCookie, type Cookie } from '../../web/cookies.js';

const KEPT_SECONDS = 60;

const cookieOf = (reply: FastifyReply): Cookie => siteCookie(reply.server.site, 'last-language');

export function leaveLanguage(reply: FastifyReply, language: string | null | undefined): void {
  if (language) cookieOf(reply).set(reply, language, KEPT_SECONDS);
}

export function answerInLeftLanguage(reply: FastifyReply): void {
  const cookie = cookieOf(reply);
  const language = cookie.read(reply.request);
  if (language) cookie.clear(reply.answerIn(language));
}
