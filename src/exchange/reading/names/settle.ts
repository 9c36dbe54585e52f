import type { Message } from '../../../base/errors.js';
import { roleNamed } from '../../../base/text/authors/roles.js';
import { fold } from '../../../base/text/fold.js';
import { CREDIT_ROLES, type Credit } from '../../../catalogue/fields/credits.js';
import type { Draft } from '../draft.js';
import type { NameCell } from '../name-cell.js';
import { warning } from '../values.js';
import { ourItems } from './our-list.js';

/** Puts a row's cells of names, roles and filing forms together, in whatever order they stood. */
export function settleNames(draft: Draft, warnings: Message[]): void {
  const { nameCells: cells = [], authorFirstName: first, authorLastName: last } = draft;
  const ofAuthors = cells.filter(({ target }) => target === 'authors');
  const people = ofAuthors.flatMap((cell) => cell.people);
  if (ofAuthors.length > 0 && draft.scope !== 'dustjacket') {
    draft.formerAuthors ??= asFormerlyMended(draft, ofAuthors);
  }
  if (first && last && people.length === 0) {
    people.push({ name: `${first} ${last}`, filedAs: `${last}, ${first}` });
  }
  const authors = [...people];

  cells.forEach((cell, i) => {
    warnings.push(...cell.warnings);
    const role = CREDIT_ROLES.find((known) => known === cell.target);
    if (role) {
      if (draft.scope !== 'dustjacket') draft.formerAuthors ??= draft.authors;
      // An author who also drew the pictures is still the author.
      const others = cell.people.filter(({ name }) => !draft.authors.includes(name));
      for (const person of others) people.push({ role, ...person });
      draft.authors = draft.authors.concat(others.map(({ name }) => name));
    } else if (cell.target !== 'authors') {
      // LibraryThing has a column of roles after each column of names.
      const previous = cells[i - 1];
      const isOfPrevious = cell.target === 'authorRoles' && previous?.target === 'authors';
      const describe = cell.target === 'authorRoles' ? giveRoles : giveFilingForms;
      const fits = describe(isOfPrevious ? previous.people : authors, cell.text, draft.scope);
      if (!fits) warnings.push(warning('names.unmatched', cell.text));
    }
  });
  if (people.length > 0) draft.credits = [...(draft.credits ?? []), ...people.filter(isTelling)];
}

function isTelling(credit: Credit): boolean {
  return 'role' in credit || credit.filedAs !== undefined;
}

function asFormerlyMended({ scope }: Draft, cells: NameCell[]): string[] {
  const names = cells.flatMap(({ former }) => former);
  if (scope !== 'calibre') return names;
  return names
    .flatMap((name) => name.split(' & '))
    .filter((name) => !/^(?:Unknown|Unbekannt|Inconnu\(e\))$/.test(name));
}

/** Another program's roles are kept as an extra field too, so only ours have to fit. */
function giveRoles(people: Credit[], text: string, scope: Draft['scope']): boolean {
  const words = text.split(/[;|]/).map((word) => word.trim());
  const roles = words.map((word) => (word ? roleNamed(word) : 'author'));
  const isOurs = scope === 'dustjacket';
  if (roles.length !== people.length || (isOurs && roles.includes(undefined))) return !isOurs;
  people.forEach((person, i) => {
    const role = roles[i] ?? person.role;
    person.role = role === 'author' ? undefined : role;
  });
  return true;
}

/** A form goes to the person whose name has its words. In our export, to the one in its position. */
function giveFilingForms(people: Credit[], text: string, scope: Draft['scope']): boolean {
  const isOurs = scope === 'dustjacket';
  const forms = isOurs ? ourItems(text) : text.split(/ & |[;|]/).map((form) => form.trim());
  const wordsOf = (name: string) =>
    fold(name)
      .match(/[\p{L}\p{N}]+/gu)
      ?.sort()
      .join(' ');
  let fits = true;
  forms.forEach((form, i) => {
    if (!form) return;
    const words = wordsOf(form);
    const byPosition =
      forms.length === people.length && scope !== 'goodreads' ? people[i] : undefined;
    const person = people.find(({ name }) => wordsOf(name) === words) ?? byPosition;
    if (person) person.filedAs = form;
    else fits = false;
  });
  // Goodreads and Calibre make theirs from the names, so nothing is lost with one that does not fit.
  return fits || scope === 'goodreads' || scope === 'calibre';
}
