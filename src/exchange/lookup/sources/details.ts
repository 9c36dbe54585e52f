import { BETWEEN_TAGS } from '../../../base/text/names.js';
import { bookFields, type BookDetails } from '../../../catalogue/fields/book-fields.js';
import { withoutRepeats } from '../../../catalogue/fields/lists.js';
import type { Description } from './source.js';

/** Services list dozens of subjects, the most telling first. */
const MOST_TAGS = 5;

/** What the book form would accept of a description. Without a title it is no book. */
export function checkedDetails({ details }: Description, isbn: string): BookDetails | undefined {
  const accepted = Object.entries(bookFields.rules).flatMap(([field, schema]) => {
    const reading = schema.safeParse(details[field as keyof BookDetails]);
    return reading.success ? [[field, reading.data]] : [];
  });
  const book = { ...bookFields.empty, ...Object.fromEntries(accepted) } as BookDetails;
  return book.title ? { ...book, isbn, tags: tagsOf(details.tags) } : undefined;
}

/** Split as the form would split them, so that it and a scan give the same book. */
function tagsOf(subjects: unknown): string[] {
  const texts = [subjects].flat().filter((subject) => typeof subject === 'string');
  const tags = texts
    .flatMap((subject) => subject.split(BETWEEN_TAGS))
    .flatMap((tag) => bookFields.rules.tags.safeParse([tag]).data ?? []);
  return withoutRepeats(tags).slice(0, MOST_TAGS);
}

/** `first`, with what it lacks taken from `second`. */
export function fillGaps<T extends object>(first: T, second: T): T {
  const isGiven = (value: unknown): boolean =>
    typeof value === 'string' ? value.trim() !== '' : [value ?? []].flat().length > 0;
  const given = Object.entries(first).filter(([, value]) => isGiven(value));
  return { ...first, ...second, ...Object.fromEntries(given) };
}
