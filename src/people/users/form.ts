import { z } from 'zod';
import { noFields, serial } from '../../base/input.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { marksOf } from '../../web/stale-edit.js';
import { userInput } from './schema.js';
import type { User } from './user.js';

export const newUserForm = defineForm(
  'users',
  userInput.extend({
    role: userInput.shape.role.default('member'),
    password: z.string().default(''),
  }),
);

export const editUserForm = defineForm('users', userInput.extend({ version: serial }));

/** For a button that sends nothing, so that its refusal shows as any form's does. */
export const buttonForm = defineForm('users', noFields);

/** A user as their form shows them. */
export function formValues(user: User): FormValues {
  const fields = userInput.keyof().options;
  return Object.fromEntries(fields.map((field) => [field, user[field] ?? '']));
}

export function seenVersion(user: User): FormValues {
  return { version: String(user.version), seen: marksOf(formValues(user)) };
}
