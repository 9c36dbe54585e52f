import type { FastifyReply } from 'fastify';
import { newToken } from '../base/text/token.js';

/** The hidden field with which a form that is sent twice acts once. */
export function formKeyField(_reply: FastifyReply, scope = ''): string {
  return `<input type="hidden" name="formKey" value="${newToken()}${scope}">`;
}
