import { z } from 'zod';
import { ROLES } from '../../base/access.js';
import { line, optional } from '../../base/input.js';
import { pageNumber } from '../../base/paging.js';
import { cleanLine } from '../../base/text/clean.js';
import { emailKey, screenNameKey } from './keys.js';
import { STATUSES, USER_SORTS } from './user.js';

const NAME_LENGTH = 300;
const EMAIL_LENGTH = 254;
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}\p{Zl}\p{Zp}\u2800]/u;
// Persian spelling keeps some letters of a word apart with a zero-width non-joiner.
const NON_JOINER_IN_WORD =
  /(?<=(?=\p{L})\p{sc=Arabic}\p{M}{0,3})\u200c(?=(?=\p{L})\p{sc=Arabic})/gu;

export const screenName = z
  .string()
  .trim()
  .refine(
    (name) => !INVISIBLE.test(name.replace(NON_JOINER_IN_WORD, '')),
    'users.screenName.invisible',
  )
  .pipe(line(NAME_LENGTH).min(1))
  // Sign-in takes a name with an @ for an email address.
  .refine((name) => !screenNameKey(name).includes('@'), 'users.screenName.at')
  .refine((name) => [...screenNameKey(name)].length <= NAME_LENGTH, {
    error: 'input.tooLong',
    params: { max: NAME_LENGTH },
  });

export const email = line(EMAIL_LENGTH)
  .regex(/^[^\s@<>,;:"()]+@[^\s@<>,;:"()]+$/, 'users.email.invalid')
  .refine((address) => !INVISIBLE.test(address), 'users.email.invalid')
  // Lower case can be longer.
  .refine((address) => emailKey(address).length <= EMAIL_LENGTH, 'users.email.invalid');

export const userInput = z.object({
  screenName,
  role: z.enum(ROLES),
  fullName: optional(line(NAME_LENGTH)),
  email: optional(email),
  cardNumber: optional(line(64)),
  group: optional(line(100)),
});

// Nonsense in a URL gives the plain list, not an error.
const text = z.string().overwrite(cleanLine).min(1).optional().catch(undefined);
export const userListInput = z.object({
  q: text,
  group: text,
  role: z.enum(ROLES).optional().catch(undefined),
  status: z.enum(STATUSES).optional().catch(undefined),
  sort: z.enum(USER_SORTS).catch('screenName'),
  order: z.enum(['asc', 'desc']).catch('asc'),
  page: pageNumber,
});
