import { firstCharacters } from '../../base/text/clean.js';
import { isLikeACode } from '../../base/text/scanned-code.js';
import { screenNameMaker } from '../../people/accounts/class-list/names.js';
import { userFields } from '../../people/users/user-fields.js';
import type { NewUser } from '../../people/users/user.js';

/** A member for each borrower, of whom a file gave only a name, a card number or an email. */
export function membersFor(borrowers: string[], takenNames: string[]): NewUser[] {
  const screenNameOf = screenNameMaker(takenNames);
  const { email, cardNumber, fullName } = userFields.rules;

  return borrowers.map((text) => {
    if (email.safeParse(text).success) {
      return { screenName: screenNameOf(text.split('@')[0] ?? ''), email: text };
    }
    if (isLikeACode(text) && cardNumber.safeParse(text).success) {
      return { screenName: screenNameOf(text), cardNumber: text };
    }
    const name = fullName.safeParse(text).data ?? firstCharacters(text, 100);
    return { screenName: screenNameOf(name), fullName: name };
  });
}
