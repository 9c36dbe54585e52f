import type { FastifyInstance, FastifyRequest } from 'fastify';
import { browserLanguage, toLanguage, type Language } from '../base/languages.js';
import type { Format } from '../platform/messages/format.js';
import type { Translator } from '../platform/messages/translator.js';
import type { Wording } from '../platform/messages/wording.js';
import { siteCookie, type Cookie } from './cookies.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** A visitor's choice. A user's is part of their account. */
    languageCookie: Cookie;
  }
  interface FastifyRequest {
    t: Translator;
    format: Format;
    wording: Wording | null;
  }
}

/** Each request speaks its user's language, else its browser's, else the library's. */
export function addWording(app: FastifyInstance, wordingIn: (language: Language) => Wording): void {
  const cookie = siteCookie(app.site, 'language');

  // Not before it is needed, when the guard has found out who is asking.
  const wordingOf = (request: FastifyRequest): Wording =>
    (request.wording ??= wordingIn(
      toLanguage(request.actor.language ?? cookie.read(request)) ??
        browserLanguage(request.headers['accept-language']) ??
        request.library.language,
    ));

  app.decorate('languageCookie', cookie);
  app.decorateRequest('wording', null);
  app.decorateRequest('t', {
    getter(this: FastifyRequest) {
      return wordingOf(this).t;
    },
  });
  app.decorateRequest('format', {
    getter(this: FastifyRequest) {
      return wordingOf(this).format;
    },
  });
}
