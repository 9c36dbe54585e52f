import type { Reason } from '../entry.js';

/** Our own export writes it before the name of an extra field. */
export const EXTRA_PREFIX = 'extra:';

/** Personal data would be kept for good, so these come in only when someone asks. */
const PRIVATE = /privat|e-?mail|phone|telefon|borrowe[rd]|patron|^(?:donated by|donor)/i;

export function isPrivate(name: string): boolean {
  return PRIVATE.test(name);
}

export function isChosen({ reason }: { reason?: Reason }): boolean {
  return reason === 'choice' || reason === 'remembered';
}
