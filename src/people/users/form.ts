import { z } from 'zod';
import type { Role } from '../../base/access.js';
import { noFields, serial } from '../../base/input.js';
import { formRows, type FormRows } from '../../web/form-rows.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { defineEdit } from '../../web/stale-edit.js';
import { userInput } from './schema.js';
import { USER_FIELDS, userFields } from './user-fields.js';
import type { User } from './user.js';

export const newUserForm = defineForm(
  'users',
  userInput.extend({
    role: userFields.rules.role.default(userFields.empty.role),
    password: z.string().default(''),
  }),
);

export const editUserForm = defineForm('users', userInput.extend({ version: serial }));

export const userEdit = defineEdit(editUserForm, {
  valuesOf: formValues,
  words: { role: (role, t) => t(`users.roles.${role}`) },
});

/** For a button that sends nothing, so that its refusal shows as any form's does. */
export const buttonForm = defineForm('users', noFields);

interface FormChoices {
  roles: { value: Role; text: string }[];
  groups: string[];
  isNew: boolean;
}

export function userFormRows({ roles, groups, isNew }: FormChoices): FormRows {
  // A librarian can give only one role, and is not asked.
  const role = roles.length > 1 ? USER_FIELDS.role : {};
  return formRows(
    { ...USER_FIELDS, role },
    {
      screenName: { attributes: { autofocus: isNew } },
      group: { options: groups },
      role: { options: roles },
    },
  );
}

/** A user as their form shows them. */
export function formValues(user: User): FormValues {
  return userFields.toTexts(user);
}
