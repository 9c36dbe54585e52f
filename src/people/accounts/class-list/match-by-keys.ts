import { screenNameKey } from '../../users/keys.js';
import type { User } from '../../users/user.js';
import { isUnsettled, personName, problemOf, type RowMatch } from './match.js';
import { namesAgree } from './names.js';

/** Settles the rows whose card number or screen name tells who they are. */
export function matchByKeys(matches: RowMatch[], everyone: User[]): void {
  refuseRepeatedKeys(matches.filter(isUnsettled));
  findOwners(matches.filter(isUnsettled), everyone);
}

function refuseRepeatedKeys(matches: RowMatch[]): void {
  const lines = new Map<string, number>();
  for (const match of matches) {
    const { cardNumber, screenName, line } = match.person;
    const keys = [
      ...(cardNumber ? [`card ${cardNumber}`] : []),
      ...(screenName ? [`name ${screenNameKey(screenName)}`] : []),
    ];
    const earlier = keys.map((key) => lines.get(key)).find(Boolean);
    if (earlier) match.problem = problemOf('repeatedKey', { line: earlier });
    else for (const key of keys) lines.set(key, line);
  }
}

function findOwners(matches: RowMatch[], everyone: User[]): void {
  const byCard = new Map(everyone.map((user) => [user.cardNumber, user]));
  const byScreenName = new Map(everyone.map((user) => [screenNameKey(user.screenName), user]));
  const lines = new Map<User, number>();

  for (const match of matches) {
    const { cardNumber, screenName, fullName, line } = match.person;
    const holder = cardNumber ? byCard.get(cardNumber) : undefined;
    const owner = screenName ? byScreenName.get(screenNameKey(screenName)) : undefined;
    const user = owner ?? holder;
    if (!user) continue;

    const earlier = lines.get(user);
    const isSame = holder === owner || namesAgree(fullName, user.fullName);
    if (holder && (holder !== user || !isSame)) {
      match.problem = problemOf('cardTaken', { name: personName(holder) });
    } else if (!isSame || user.status === 'pending') {
      match.problem = problemOf('screenNameTaken', { name: personName(user) });
    } else if (earlier) {
      match.problem = problemOf('repeatedKey', { line: earlier });
    } else {
      match.user = user;
      lines.set(user, line);
    }
  }
}
