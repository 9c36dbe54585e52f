import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { newToken } from '../base/text/token.js';
import { siteCookie, type Cookie } from './cookies.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** Tells one browser from another, also while a form signs it in or renews its session. */
    formsCookie: Cookie;
  }
  interface FastifyContextConfig {
    /** A page that adds a record: after Back, its form has the same key, also with no script. */
    keepsFormKey?: boolean;
  }
  interface FastifyRequest {
    /** What a browser with no script is to ask for this page with: see `no-script.ts`. */
    keptInAddress: Record<string, string> | null;
  }
  interface FastifyReply {
    hasFormsCookie: boolean;
  }
}

export interface FormKey {
  key: string;
  /** That of the form's labels, if it has fields to type in. */
  scope: string;
}

export function addFormKeys(app: FastifyInstance): void {
  app.decorate('formsCookie', siteCookie(app.site, 'forms'));
  app.decorateReply('hasFormsCookie', false);
}

/** The hidden field with which a form that is sent twice acts once. */
export function formKeyField(reply: FastifyReply, scope?: string): string {
  const { request, server } = reply;
  if (!reply.hasFormsCookie && request.method === 'GET' && !server.formsCookie.read(request)) {
    server.formsCookie.set(reply, newToken());
  }
  reply.hasFormsCookie = true;
  return `<input type="hidden" name="formKey" value="${keyFor(request)}${scope ? `.${scope}` : ''}">`;
}

/** A page may have dozens, and Node draws the randomness for UUIDs in bulk. */
const newKey = (): string => randomUUID().replaceAll('-', '');

function keyFor(request: FastifyRequest): string {
  if (!request.routeOptions.config.keepsFormKey) return newKey();
  const { key = '' } = formKeyIn(request.query) ?? {};
  if (/^[\w-]{32}$/.test(key)) return key;
  const formKey = newKey();
  // A wrong one is left there, or the browser would be sent round in circles.
  if (!('formKey' in Object(request.query))) request.keptInAddress = { formKey };
  return formKey;
}

/** None for a script that was not written to send one. */
export function formKeyIn(body: unknown): FormKey | undefined {
  const { formKey: key } = Object(body) as { formKey?: unknown };
  if (typeof key !== 'string' || !key) return undefined;
  return { key, scope: /\.([\w.]+)$/.exec(key)?.[1] ?? '' };
}

/** A secret that only this browser has. None if it has been shown no form, and has no session. */
export function browserSecret(request: FastifyRequest): string | undefined {
  const { formsCookie, sessionCookie } = request.server;
  return formsCookie.read(request) ?? sessionCookie.read(request);
}
