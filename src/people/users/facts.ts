// What a person's page says of them.
import { paths } from '../../base/paths/index.js';
import type { Format } from '../../platform/messages/format.js';
import type { Translator } from '../../platform/messages/translator.js';
import { FACT_FIELDS, userFields, type UserFieldName } from './user-fields.js';
import type { User } from './user.js';

export interface UserFact {
  name: UserFieldName;
  text: string;
  /** Where the text links to. */
  path: string | undefined;
}

/** The table's facts, as far as they are filled in. */
export function userFacts(user: User): UserFact[] {
  const texts = userFields.toTexts(user);
  return FACT_FIELDS.filter((name) => texts[name]).map((name) => ({
    name,
    text: texts[name],
    path: name === 'group' ? paths.users({ group: user.group }) : undefined,
  }));
}

export function lastSignInOf(user: User, t: Translator, format: Format): string {
  if (user.signedInAt) return format.dateTime(user.signedInAt);
  return t(user.hasPassword ? 'users.show.never' : 'users.show.noPassword');
}
