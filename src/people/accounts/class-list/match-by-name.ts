import { emailKey, groupKey } from '../../users/keys.js';
import type { User } from '../../users/user.js';
import { isUnsettled, personName, problemOf, type Decisions, type RowMatch } from './match.js';
import { personNameKey } from './names.js';
import type { Person } from './person.js';

/** Settles the remaining rows by name. */
export function matchByName(matches: RowMatch[], everyone: User[], decisions: Decisions): void {
  const namesakes = new Set(decisions.namesakes);
  const accounts = unclaimedAccounts(matches, everyone);
  const repeats = repeatedRows(matches);
  const isRepeat = ({ person }: RowMatch): number => Number(repeats.has(person));
  const repeatsLast = matches.toSorted((one, other) => isRepeat(one) - isRepeat(other));

  // The closest fits go first, so that a namesake's row does not take their account.
  for (const fits of [isExactly, staysAsIs]) {
    for (const match of repeatsLast.filter(isUnsettled)) {
      const { person } = match;
      const isFit = (user: User): boolean => !isDisabled(user) && fits(person, user);
      match.user = accounts.claim(accounts.namedAs(person, isFit)[0]);
    }
  }

  for (const match of matches.filter(isUnsettled)) {
    const { person } = match;
    const mayBe = (user: User): boolean => inGroup(person, user) || !hasOtherKey(person, user);
    // A disabled account in the row's own group is someone who is barred, not someone who left.
    const isBarred = (user: User): boolean =>
      isDisabled(user) && person.group !== null && inGroup(person, user);
    const barred = accounts.namedAs(person, isBarred).slice(0, 1);
    const others = accounts.namedAs(person, (user) => !isDisabled(user) && mayBe(user));
    const candidates =
      barred.length > 0 && !others.some((user) => inGroup(person, user)) ? barred : others;
    const { length: count } = candidates;
    const line = repeats.get(person);
    match.isGuess = line !== undefined || count > 0;

    if (namesakes.has(person.line)) continue;
    if (line) match.problem = problemOf('repeated', { line });
    else if (count > 1) match.problem = problemOf('several', { count });
    else match.user = accounts.claim(candidates[0]);
  }

  for (const match of matches.filter(isUnsettled)) {
    const { person } = match;
    if (namesakes.has(person.line)) continue;
    const hasLeft = (user: User): boolean => isDisabled(user) && user.role === 'member';
    [match.leaver] = accounts.namedAs(person, hasLeft);
    if (decisions.returners.includes(person.line)) match.user = accounts.claim(match.leaver);
  }
}

interface Unclaimed {
  /** If some of them have the person's email, only those. */
  namedAs(person: Person, fits: (user: User) => boolean): User[];
  claim(user: User | undefined): User | undefined;
}

function unclaimedAccounts(matches: RowMatch[], everyone: User[]): Unclaimed {
  const claimed = new Set(matches.map(({ user }) => user));
  // A stranger who registers under a pupil's name must not get the pupil's card.
  const approved = everyone.filter(({ status }) => status !== 'pending');
  const byName = indexBy(approved, personName);
  // Finds ann.lee after she has changed her name to Annie.
  const byScreenName = indexBy(approved, ({ screenName }) => screenName);

  return {
    namedAs(person, fits) {
      const key = personNameKey(personName(person));
      const short = person.shortName ? byName.get(personNameKey(person.shortName)) : undefined;
      const named = byName.get(key) ?? byScreenName.get(key) ?? short ?? [];
      const fitting = named.filter((user) => !claimed.has(user) && fits(user));
      const sharing = fitting.filter((user) => user.email && hasSameEmail(person, user));
      return sharing.length > 0 ? sharing : fitting;
    },

    claim(user) {
      claimed.add(user);
      return user;
    },
  };
}

function indexBy(users: User[], name: (user: User) => string): Map<string, User[]> {
  const index = new Map<string, User[]>();
  for (const user of users) {
    const key = personNameKey(name(user));
    index.set(key, [...(index.get(key) ?? []), user]);
  }
  return index;
}

/** The rows that nothing tells from an earlier one, each with that one's line. */
function repeatedRows(matches: RowMatch[]): Map<Person, number> {
  const firstLines = new Map<string, number>();
  const repeats = new Map<Person, number>();
  for (const { person } of matches.filter(({ problem }) => !problem)) {
    const key = [
      personNameKey(personName(person)),
      groupKey(person.group),
      emailKey(person.email),
    ].join();
    const first = firstLines.get(key);
    if (!first) firstLines.set(key, person.line);
    else if (!person.cardNumber && !person.screenName) repeats.set(person, first);
  }
  return repeats;
}

function isDisabled({ status }: User): boolean {
  return status === 'disabled';
}

function isExactly(person: Person, user: User): boolean {
  return staysAsIs(person, user) && hasSameEmail(person, user);
}

function staysAsIs(person: Person, user: User): boolean {
  return inGroup(person, user) && !hasOtherKey(person, user);
}

function inGroup(person: Person, user: User): boolean {
  return groupKey(person.group) === groupKey(user.group);
}

function hasSameEmail(person: Person, user: User): boolean {
  return emailKey(person.email) === emailKey(user.email);
}

/** A screen name in a row that is still unsettled is one that nobody has. */
function hasOtherKey({ cardNumber, screenName }: Person, user: User): boolean {
  return Boolean(screenName ?? (cardNumber && user.cardNumber && cardNumber !== user.cardNumber));
}
