import type { FastifyReply } from 'fastify';
import { Conflict } from '../base/errors.js';
import { parse } from '../base/input.js';
import { withFragment } from '../base/paths/builders.js';
import type { Step } from './order.js';
import { stepInput } from './schema.js';

/** Acts on a button of `_steps`, and leads back to its row on the page at `path`. */
export async function answerStep(
  reply: FastifyReply,
  path: string,
  act: (row: string, step: Step) => Promise<void>,
): Promise<FastifyReply> {
  const [step, row] = parse(stepInput, reply.request.body).step;
  try {
    await act(row, step);
  } catch (error) {
    // Someone else was quicker, and the page will show what they did.
    if (error instanceof Conflict) return reply.notice(error.key, error.values).seeOther(path);
    throw error;
  }
  if (step === 'remove') return reply.notice('order.removed').seeOther(path);
  return reply.seeOther(withFragment(path, `row-${row}`));
}
