import type { Message } from '../../base/errors.js';

/** Why an EAN, UPC or ISSN is not looked up. */
export const codeReason = (code: string): Message => ({
  key: 'lookup.reasons.isCode',
  values: { code },
});
