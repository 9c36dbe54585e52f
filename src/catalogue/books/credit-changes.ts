import { Invalid } from '../../base/errors.js';
import { tidyCredits, type Credit, type Credited } from '../fields/credits.js';
import { followCredits } from '../fields/follow-credits.js';

/** A book's credits after a change. If that gives none, they follow the names. */
export function creditsAfter(before: Credited, changes: Partial<Credited>): Credit[] {
  const { authors = before.authors, credits } = changes;
  if (!credits) return followCredits(before, authors);

  // A program may correct a name, and send the credits back as it read them.
  const strays = credits.filter(({ name }) => !authors.includes(name));
  if (strays.length === 0) return tidyCredits({ authors, credits });
  const known = [...before.authors, ...before.credits.map(({ name }) => name)];
  const unknown = strays.find(({ name }) => !known.includes(name));
  if (unknown) throw new Invalid('books.credits.unknown', { name: unknown.name }, 'credits');
  return followCredits({ authors: before.authors, credits }, authors);
}
