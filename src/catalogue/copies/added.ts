import type { FastifyReply } from 'fastify';
import { paths } from '../../base/paths/index.js';
import type { Copy } from './copy.js';

/** After several copies are added: says so, and leads to their labels unless `onward` is given. */
export function toLabels(
  reply: FastifyReply,
  title: string,
  copies: Copy[],
  onward?: string,
): FastifyReply {
  const [first = '', last = ''] = [copies[0]?.barcode, copies.at(-1)?.barcode];
  return reply
    .notice('copies.addedMany', { title, count: copies.length, first, last })
    .seeOther(onward ?? paths.labels({ copies: copies.map(({ id }) => id).join() }));
}
