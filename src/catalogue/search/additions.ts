import { writeEntry } from './entry.js';
import type { FieldTerms } from './field-terms.js';
import type { ValueGroup } from './index-store.js';
import { posting, writePostings } from './postings.js';

interface Use {
  shown: string;
  books: number;
}

/** Gathers what some books of one segment add to the index, so that each row is written once. */
export class Additions {
  readonly entries: [id: number, entry: string][] = [];
  // Most terms of a batch are in one book, and a bare number spares them a list.
  readonly #postings = new Map<string, Map<string, number | number[]>>();
  readonly #uses = new Map<string, Map<string, Use>>();

  add(id: number, analyzed: FieldTerms[]): void {
    this.entries.push([id, writeEntry(analyzed)]);
    for (const { field, length, terms, shown } of analyzed) {
      const byTerm = inner(this.#postings, field);
      const added = posting(id, length);
      for (const term of terms) {
        const known = byTerm.get(term);
        if (known === undefined) byTerm.set(term, added);
        else if (typeof known === 'number') byTerm.set(term, [known, added]);
        else if (known[known.length - 1] !== added) known.push(added);
      }
      if (shown !== undefined) this.#use(field, terms[0] ?? '', shown);
    }
  }

  postingsByField(): Map<string, Iterable<[term: string, postings: string]>> {
    return new Map([...this.#postings].map(([field, byTerm]) => [field, written(byTerm)]));
  }

  valueGroups(): ValueGroup[] {
    const groups: ValueGroup[] = [];
    for (const [kind, uses] of this.#uses) {
      const byCount = new Map<number, ValueGroup>();
      for (const [key, { shown, books }] of uses) {
        const group = byCount.get(books);
        if (group) group.pairs.push([key, shown]);
        else byCount.set(books, { shared: [kind, books], pairs: [[key, shown]] });
      }
      groups.push(...byCount.values());
    }
    return groups;
  }

  #use(kind: string, key: string, shown: string): void {
    const uses = inner(this.#uses, kind);
    uses.set(key, { shown, books: (uses.get(key)?.books ?? 0) + 1 });
  }
}

function* written(byTerm: Map<string, number | number[]>): Generator<[string, string]> {
  for (const [term, postings] of byTerm) {
    yield [term, writePostings(typeof postings === 'number' ? [postings] : postings)];
  }
}

function inner<T>(maps: Map<string, Map<string, T>>, field: string): Map<string, T> {
  let map = maps.get(field);
  if (!map) maps.set(field, (map = new Map<string, T>()));
  return map;
}
