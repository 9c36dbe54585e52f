// The names and subjects of a record, in MARC 21 and UNIMARC alike.
import { addExtra, type Draft } from './draft.js';
import type { Part } from './marc-relators.js';

export interface Heading {
  name: string;
  filedAs: string | undefined;
  part: Part;
}

/** The book trade's codes, as in "(Produktform)Hardback" and "FIC000000", and what says nothing. */
const NO_SUBJECT =
  /^\((?:Produkt|Zielgruppe|Lesealter|VLB|BISAC|BIC|DDC)|^\(\p{Lu}[^()]+\)[\p{Lu}\d]|^[A-Z]{3}\d{6}$|^(?:[Gg]eneral|GENERAL|[Aa]llgemein)$/u;

/** Call it once the draft has the record's own publisher. */
export function addNames(draft: Draft, headings: Heading[]): void {
  const credited = new Set<string>();
  for (const { name, filedAs, part } of headings.filter(({ name }) => name)) {
    if (part === 'publisher' && (draft.publisher ??= name) === name) continue;
    if (part === 'publisher' || part === 'other') addExtra(draft, 'Other names', name);
    else if (!credited.has(name)) {
      credited.add(name);
      draft.authors.push(name);
      const credit = { ...(part !== 'author' && { role: part }), ...(filedAs && { filedAs }) };
      if (Object.keys(credit).length > 0) (draft.credits ??= []).push({ name, ...credit });
    }
  }
}

export function addSubjects(draft: Draft, subjects: string[]): void {
  for (const subject of subjects) {
    const isCode = draft.scope !== 'dustjacket' && NO_SUBJECT.test(subject);
    if (isCode) addExtra(draft, 'Subject codes', subject);
    else draft.tags.push(subject);
  }
}
