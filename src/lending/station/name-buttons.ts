import { fold } from '../../base/text/fold.js';
import type { Borrower } from '../borrowers/borrower.js';

export interface NameButton {
  id: number;
  name: string;
  detail: string | undefined;
}

const looksOf = ({ name, group }: Borrower) => fold(`${name}\n${group ?? ''}`);

/** Namesakes in one group are told apart by screen name, since a card's number opens their loans. */
export function nameButtons(people: Borrower[]): NameButton[] {
  const looks = people.map(looksOf);
  return people.map((person) => {
    const { id, name, group, screenName } = person;
    const hasNamesake = looks.indexOf(looksOf(person)) !== looks.lastIndexOf(looksOf(person));
    const details = [group, hasNamesake && screenName].filter(Boolean);
    return { id, name, detail: details.join(' · ') || undefined };
  });
}
