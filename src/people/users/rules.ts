// What a screen name and an email address may be.
import { z } from 'zod';
import { singleLine } from '../../base/input.js';
import { emailKey, screenNameKey } from './keys.js';

export const NAME_LENGTH = 300;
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
  .pipe(singleLine(NAME_LENGTH).min(1))
  // Sign-in takes a name with an @ for an email address.
  .refine((name) => !screenNameKey(name).includes('@'), 'users.screenName.at')
  .refine((name) => [...screenNameKey(name)].length <= NAME_LENGTH, {
    error: 'input.tooLong',
    params: { max: NAME_LENGTH },
  });

export const email = singleLine(EMAIL_LENGTH)
  .regex(/^[^\s@<>,;:"()]+@[^\s@<>,;:"()]+$/, 'users.email.invalid')
  .refine((address) => !INVISIBLE.test(address), 'users.email.invalid')
  // Lower case can be longer.
  .refine((address) => emailKey(address).length <= EMAIL_LENGTH, 'users.email.invalid');
