// Roles and filing forms. They stand beside `authors`, which lists everyone who is credited.
import { CREDIT_ROLES, type Credit, type CreditRole } from '../../base/text/authors/roles.js';
import { filingName, usualFiling } from '../../base/text/names.js';

export { CREDIT_ROLES, type Credit, type CreditRole };

export interface Credited {
  authors: string[];
  /** Only for those of whom more is known than the name. */
  credits: Credit[];
}

const LIFE_DATES = /, (?:[a-z]+\.? ?)?\d{3,4}\b[^,]*/;

export function creditOf({ credits }: Pick<Credited, 'credits'>, name: string): Credit {
  return credits.find((credit) => credit.name === name) ?? { name };
}

/** Whom a list or a title names: the authors, else the editors, else everyone. */
export function mainAuthors(book: Credited): string[] {
  if (book.credits.length === 0) return book.authors;
  const having = (role?: CreditRole) =>
    book.authors.filter((name) => creditOf(book, name).role === role);
  return [having(), having('editor')].find((names) => names.length > 0) ?? book.authors;
}

/** What a name sorts by. */
export function filingOf({ name, filedAs }: Credit): string {
  return filedAs?.replace(LIFE_DATES, '') ?? filingName(name);
}

/** What a book sorts by, if it has an author. */
export function filedUnder(book: Credited): string | undefined {
  const [first] = mainAuthors(book);
  return first && filingOf(creditOf(book, first));
}

/** In the order of `authors`, less what the name says by itself, so that equal books compare equal. */
export function tidyCredits({ authors, credits }: Credited): Credit[] {
  if (credits.length === 0) return credits;
  return authors.flatMap((name) => {
    const { role, filedAs } = creditOf({ credits }, name);
    const isUnusual = filedAs && filedAs !== usualFiling(name);
    return role || isUnusual ? { name, ...(role && { role }), ...(isUnusual && { filedAs }) } : [];
  });
}

/** A line for each, as the history shows them. */
export function creditsInWords(credits: Credit[]): string {
  const lineOf = ({ name, role, filedAs }: Credit): string =>
    `${name}${role ? ` (${role})` : ''}${filedAs ? ` → ${filedAs}` : ''}`;
  return credits.map(lineOf).join('\n');
}
