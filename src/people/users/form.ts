import { z } from 'zod';
import type { Role } from '../../base/access.js';
import { checkbox, noFields, serial } from '../../base/input.js';
import { asOption } from '../../web/form-display.js';
import { formRows, type FormRows } from '../../web/form-rows.js';
import { defineForm, type FormValues } from '../../web/forms.js';
import { defineEdit } from '../../web/stale-edit.js';
import { distinctTypes } from './borrower-types.js';
import { userInput } from './schema.js';
import {
  isInUse,
  SWITCHED_FIELDS,
  USER_FIELDS,
  userFields,
  type FieldSwitches,
} from './user-fields.js';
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

/** `until` is the last day that the page showed, or empty for none. A script may leave it out. */
export const renewalForm = defineForm(
  'users',
  z.object({ until: z.string().optional(), confirm: checkbox }),
);

interface FormChoices {
  roles: { value: Role; text: string }[];
  groups: string[];
  library: FieldSwitches;
  /** What is said for no borrower type. */
  noType: string;
  /** Undefined for someone new. */
  saved: User | undefined;
  values: FormValues;
}

export function userFormRows(choices: FormChoices): FormRows {
  const { roles, groups, library, noType, saved, values } = choices;
  // A librarian can give only one role, and is not asked.
  const role = roles.length > 1 ? USER_FIELDS.role : {};
  const hidden = SWITCHED_FIELDS.filter((name) => !isInUse(name, library, [saved ?? {}, values]));
  const types = distinctTypes([...library.borrowerTypes, saved?.borrowerType, values.borrowerType]);
  return formRows(
    { ...USER_FIELDS, role, ...Object.fromEntries(hidden.map((name) => [name, {}])) },
    {
      screenName: { attributes: { autofocus: !saved } },
      group: { options: groups },
      borrowerType: {
        options: [{ value: '', text: noType }, ...types.map(asOption)],
      },
      role: { options: roles },
    },
  );
}

/** A user as their form shows them. */
export function formValues(user: User): FormValues {
  return userFields.toTexts(user);
}
