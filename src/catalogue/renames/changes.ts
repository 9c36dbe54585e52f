import type { BookChanges } from '../books/service.js';
import type { BookDetails } from '../fields/book-fields.js';
import { creditOf, tidyCredits } from '../fields/credits.js';
import { followCredits } from '../fields/follow-credits.js';
import type { NameKind } from '../search/fields.js';
import { isSameName } from '../search/value-key.js';

export interface Renaming {
  kind: NameKind;
  from: string;
  to: string;
  /** An author's. Without it, each book keeps the filing form that it has. */
  filedAs?: string | null;
}

export function namesOf(book: BookDetails, kind: NameKind): string[] {
  return { author: book.authors, tag: book.tags, series: book.series ? [book.series] : [] }[kind];
}

/** Every spelling of the old name and of the new becomes the new one, once, where the first stood. */
export function renamed(book: BookDetails, { kind, from, to, filedAs }: Renaming): BookChanges {
  const before = namesOf(book, kind);
  const replaced = before.filter((name) => [from, to].some((one) => isSameName(kind, name, one)));
  const [first] = replaced;
  if (first === undefined) return {};
  const names = before.flatMap((name) =>
    name === first ? to : replaced.includes(name) ? [] : name,
  );
  if (kind === 'series') return { series: to };
  if (kind === 'tag') return { tags: names };

  // Someone who is the author under one name stays the author.
  const roles = replaced.map((name) => creditOf(book, name).role);
  const followed = creditOf({ credits: followCredits(book, names) }, to);
  const credit = {
    name: to,
    role: roles.includes(undefined) ? undefined : roles[0],
    filedAs: filedAs ?? followed.filedAs,
  };
  return {
    authors: names,
    credits: tidyCredits({ authors: names, credits: [credit, ...book.credits] }),
  };
}
