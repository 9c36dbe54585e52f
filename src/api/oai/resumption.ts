// A token holds the whole request and the last id that was sent. So the server keeps nothing, a
// token never expires, and no edit moves a record from one page to another.
import type { Period } from '../../catalogue/datestamps/service.js';
import { OaiError } from './errors.js';
import { isPrefix, type MetadataPrefix } from './formats.js';

export interface Position extends Period {
  prefix: MetadataPrefix;
  afterId: number;
}

const TOKEN = /^(\w+)\.(-?\d{1,16})\.(-?\d{1,16})\.(\d{1,15})$/;

export const tokenOf = ({ prefix, from, until, afterId }: Position): string =>
  [prefix, from, until, afterId].join('.');

export function positionOf(token: string): Position {
  const [, prefix = '', ...numbers] = TOKEN.exec(token) ?? [];
  const [from = NaN, until = NaN, afterId = NaN] = numbers.map(Number);
  if (!isPrefix(prefix) || ![from, until].every(Number.isSafeInteger)) {
    throw new OaiError('badResumptionToken', 'This is not a token that the repository has given.');
  }
  return { prefix, from, until, afterId };
}
