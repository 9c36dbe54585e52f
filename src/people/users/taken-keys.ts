import type { Message } from '../../base/errors.js';
import { firstCharacters } from '../../base/text/clean.js';
import type { DeletionStore } from './deletion-store.js';
import type { UserStore } from './store.js';
import type { User } from './user.js';

/** A deleted user, less whatever has been given to someone else since, with a remark on each. */
export async function withoutTakenKeys(
  deleted: User,
  store: UserStore,
  deletions: DeletionStore,
): Promise<{ user: User; remarks: Message[] }> {
  const { screenName, cardNumber, email } = deleted;
  const user = { ...deleted };
  const remarks: Message[] = [];

  for (let number = 2; await store.byScreenName(user.screenName); number += 1) {
    user.screenName = `${firstCharacters(screenName, 100)}${number}`;
  }
  const name = user.screenName;
  if (name !== screenName) {
    remarks.push({ key: 'users.back.screenNameTaken', values: { name, screenName } });
  }
  if (cardNumber && (await store.byCardNumber(cardNumber))) {
    user.cardNumber = null;
    remarks.push({ key: 'users.back.cardTaken', values: { name, cardNumber } });
  }
  if (email && (await deletions.isUniqueEmailTaken(email))) {
    user.email = null;
    remarks.push({ key: 'users.back.emailTaken', values: { name, email } });
  }
  if (remarks.length > 0) user.version += 1;
  return { user, remarks };
}
