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
    wordingIn: (language: Language) => Wording;
  }
  interface FastifyRequest {
    t: Translator;
    format: Format;
    wording: Wording | null;
    /** The user's choice, else the visitor's, else the browser's. None if all are silent. */
    preferredLanguage(): Language | undefined;
  }
}

/** Each request is answered in its preferred language, or else in the library's. */
export function addWording(app: FastifyInstance, wordingIn: (language: Language) => Wording): void {
  const cookie = siteCookie(app.site, 'language');
  // Not before it is needed, when the guard has found out who is asking.
  const wordingOf = (request: FastifyRequest): Wording =>
    (request.wording ??= wordingIn(request.preferredLanguage() ?? request.library.language));

  app.decorate('languageCookie', cookie);
  app.decorate('wordingIn', wordingIn);
  app.decorateRequest('wording', null);
  app.decorateRequest('preferredLanguage', function () {
    const chosen = toLanguage(this.actor.language ?? cookie.read(this));
    return chosen ?? browserLanguage(this.headers['accept-language']);
  });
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
