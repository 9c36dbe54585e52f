import { isDeepStrictEqual } from 'node:util';
import type { Actor } from '../../../base/access.js';
import type { Message } from '../../../base/errors.js';
import type { Undo } from '../../../platform/undo/service.js';
import { BOOK_LIMITS } from '../../fields/limits.js';
import { withValue, type OwnValues } from '../../own-fields/values.js';
import type { Book } from '../book.js';
import type { BookChanges, Books } from '../service.js';
import { retag, tagChanges } from './tags.js';

/** Only the fields that changed. */
export interface Edit {
  id: number;
  title: string;
  before: BookChanges;
  after: BookChanges;
}

/** Saves those of the locked books that would change, as a step that can be undone. */
export type EditMany = (
  actor: Actor,
  books: Book[],
  changeOf: (book: Book) => BookChanges,
) => Promise<Edit[]>;

const fieldsOf = (changes: BookChanges) => Object.keys(changes) as (keyof BookChanges)[];
const pick = (from: BookChanges, fields: (keyof BookChanges)[]): BookChanges =>
  Object.fromEntries(fields.map((field) => [field, from[field]]));

export function createEditMany({ books, undo }: { books: Books; undo: Undo }): EditMany {
  const edited = undo.define('books-edited', async (actor, edits: Edit[]) => {
    const now = new Map((await books.lock(edits.map(({ id }) => id))).map((b) => [b.id, b]));
    const remarks: Message[] = [];
    const reversals = new Map<number, BookChanges>();
    for (const edit of edits) {
      const book = now.get(edit.id);
      const reversal = book && reversalOf(edit, book);
      const values = { title: (book ?? edit).title };
      if (!reversal) remarks.push({ key: 'undo.bookDeleted', values });
      else if (
        !isDeepStrictEqual({ ...pick(book, fieldsOf(edit.before)), ...reversal }, edit.before)
      ) {
        remarks.push({ key: 'undo.bookEdited', values });
      }
      reversals.set(edit.id, reversal ?? {});
    }
    await editMany(actor, [...now.values()], ({ id }) => reversals.get(id) ?? {});
    return remarks;
  });

  const editMany: EditMany = async (actor, chosen, changeOf) => {
    const edits = chosen.flatMap((book) => {
      const wanted = changeOf(book);
      const fields = fieldsOf(wanted).filter(
        (name) => !isDeepStrictEqual(book[name], wanted[name]),
      );
      if (fields.length === 0) return [];
      return {
        id: book.id,
        title: book.title,
        before: pick(book, fields),
        after: pick(wanted, fields),
      };
    });
    if (edits.length === 0) return edits;

    const changes = new Map(edits.map(({ id, after }) => [id, after]));
    await books.updateMany(actor, [...changes.keys()], ({ id }) => changes.get(id) ?? {});
    edited.note(edits);
    return edits;
  };
  return editMany;
}

/** A field that someone has edited since stays. Of tags and own fields, only those of this edit are touched. */
function reversalOf({ before, after }: Edit, book: Book): BookChanges {
  const unedited = fieldsOf(after).filter((field) => isDeepStrictEqual(book[field], after[field]));
  const reversal = pick(before, unedited);
  // Roles belong to names, so they cannot go back to a list of names that has moved on.
  const authors = reversal.authors ?? book.authors;
  const hasStrays = reversal.credits?.some(({ name }) => !authors.includes(name));
  if (hasStrays || (after.authors && !reversal.authors)) delete reversal.credits;
  if (before.ownValues && after.ownValues) {
    reversal.ownValues = valuesBack(before.ownValues, after.ownValues, book.ownValues);
  }
  if (reversal.tags || !before.tags || !after.tags) return reversal;

  const { add, remove } = tagChanges(after.tags, before.tags);
  const kept = book.tags.filter((tag) => !remove.includes(tag));
  return { ...reversal, tags: retag(kept, { add, remove: [] }).slice(0, BOOK_LIMITS.names) };
}

function valuesBack(before: OwnValues, after: OwnValues, now: OwnValues): OwnValues {
  return Object.keys({ ...before, ...after })
    .filter((id) => now[id] === after[id])
    .reduce((values, id) => withValue(values, id, before[id]), now);
}
