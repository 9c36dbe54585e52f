import type { MemberChanges } from '../../users/bulk-changes.js';
import { emailKey } from '../../users/keys.js';
import { CLASS_LIST_FIELDS, USER_FIELDS } from '../../users/user-fields.js';
import type { User } from '../../users/user.js';
import { matchByKeys } from './match-by-keys.js';
import { matchByName } from './match-by-name.js';
import { personName, problemOf, type Decisions, type RowMatch } from './match.js';
import { screenNameMaker } from './names.js';
import type { Person } from './person.js';

export type RowOutcome = 'added' | 'updated' | 'unchanged' | 'failed';

/** What the import does with one row. */
export interface RowPlan extends RowMatch {
  outcome: RowOutcome;
  /** The account's, or the one that it will get. */
  screenName: string;
  changes: MemberChanges;
}

export interface Plan {
  steps: RowPlan[];
  /** They add up to the rows. */
  counts: Record<RowOutcome, number>;
}

interface Circumstances extends Partial<Decisions> {
  everyone: User[];
  uniqueEmails: boolean;
}

export function planImport(people: Person[], circumstances: Circumstances): Plan {
  const { everyone, namesakes = [], returners = [], uniqueEmails } = circumstances;
  const matches: RowMatch[] = people.map((person) => ({ person, problem: person.problem }));
  matchByKeys(matches, everyone);
  matchByName(matches, everyone, { namesakes, returners });
  for (const match of matches) {
    if (match.user && match.user.role !== 'member') match.problem = problemOf('staff');
  }
  if (uniqueEmails) dropTakenEmails(matches, everyone);

  const taken = [...everyone, ...people].map(({ screenName }) => screenName ?? '');
  const makeScreenName = screenNameMaker(taken);

  const steps = matches.map((match): RowPlan => {
    const { person, user, problem } = match;
    if (problem) return { ...match, outcome: 'failed', screenName: '', changes: {} };
    if (!user) {
      const screenName = person.screenName ?? makeScreenName(personName(person));
      return { ...match, outcome: 'added', screenName, changes: {} };
    }
    const changes = changesTo(user, person);
    if (user === match.leaver) changes.status = 'active';
    const outcome = Object.keys(changes).length > 0 ? 'updated' : 'unchanged';
    return { ...match, outcome, screenName: user.screenName, changes };
  });

  const counts = { added: 0, updated: 0, unchanged: 0, failed: 0 };
  for (const { outcome } of steps) counts[outcome] += 1;
  return { steps, counts };
}

function changesTo(user: User, person: Person): MemberChanges {
  const changed = CLASS_LIST_FIELDS.filter((name) => {
    if (!person[name]) return false;
    if (!user[name]) return true;
    const { type, classList } = USER_FIELDS[name];
    const key = classList?.key ?? ((text: string) => text);
    const differs = key(type.toText(person[name])) !== key(type.toText(user[name]));
    return classList?.overwrites && differs;
  });
  return Object.fromEntries(changed.map((name) => [name, person[name]]));
}

function dropTakenEmails(matches: RowMatch[], everyone: User[]): void {
  const taken = new Set(everyone.map(({ email }) => emailKey(email)));
  for (const match of matches) {
    const { email, warnings } = match.person;
    if (!email || match.problem || match.user?.email) continue;
    if (taken.has(emailKey(email))) {
      const warning = problemOf('emailTaken', { value: email });
      match.person = { ...match.person, email: null, warnings: [...warnings, warning] };
    }
    taken.add(emailKey(email));
  }
}
