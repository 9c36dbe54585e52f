import { hash } from 'node:crypto';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import { fold } from '../../base/text/fold.js';
import { keyFrom } from './value-key.js';

/** The keys of one own field's values are those from `from`, and before `to`. */
export function ownKeyRange(fieldId: number | string): { from: string; to: string } {
  return { from: `=${fieldId}:`, to: `=${fieldId};` };
}

/** Only case and accents do not count: the hash keeps "A" from "A-", and "£" from "££". */
export function ownKey(fieldId: number | string, value: string): string {
  const folded = fold(cleanLine(value));
  const inOrder = firstCharacters(keyFrom(folded).slice(1), 100);
  return `${ownKeyRange(fieldId).from}${inOrder}!${hash('sha1', folded).slice(0, 8)}`;
}
