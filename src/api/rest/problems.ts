import { STATUS_CODES } from 'node:http';
import type { FastifyReply } from 'fastify';
import type { z } from 'zod';
import { Invalid, NotFound, Refusal, StaleEdit, type Message } from '../../base/errors.js';
import { Warned } from '../../lending/loans/warnings.js';
import { explain } from '../../web/errors.js';
import type { problemShape } from './shapes.js';

/** Every wrong field at once, as a form would show them. */
export class WrongFields extends Invalid {
  constructor(readonly errors: Record<string, Message>) {
    super('api.wrongFields');
  }
}

export class VersionMissing extends Refusal {
  constructor() {
    super('api.versionMissing');
  }
}

/** A merged book is no redirect here: a program that follows one would not learn that it is gone. */
export class BookGone extends NotFound {
  constructor(readonly mergedInto: number | undefined) {
    super('books.notFound');
  }
}

/** Answers with an RFC 9457 problem. */
export function sendProblem(reply: FastifyReply, error: unknown): FastifyReply {
  const { t } = reply.request;
  const { status: usual, reason } = explain(error);
  const status = error instanceof StaleEdit ? 412 : error instanceof VersionMissing ? 428 : usual;
  const say = ({ key, values }: Message, label = ''): string => t(key, { label, ...values });
  const field = error instanceof Refusal ? error.field : undefined;
  const fields = error instanceof WrongFields ? error.errors : field && { [field]: reason };

  const problem: z.infer<typeof problemShape> = {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? '',
    status,
    detail: say(reason, field),
    code: reason.key,
  };
  if (fields) {
    problem.errors = Object.entries(fields).map(([name, why]) => ({
      pointer: `#/${name}`,
      detail: say(why, name),
    }));
  }
  if (error instanceof Warned) problem.warnings = error.warnings.map(({ kind }) => kind);
  if (error instanceof BookGone) problem.mergedInto = error.mergedInto;
  if (status === 401) reply.header('www-authenticate', 'Bearer');
  return reply.code(status).type('application/problem+json; charset=utf-8').send(problem);
}
