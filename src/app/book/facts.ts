import { publicNoteOf } from '../../catalogue/extra-fields/visibility.js';
import { BOOK_FIELDS, fieldsWith, type BookDetails } from '../../catalogue/fields/book-fields.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { filledIn } from '../../catalogue/own-fields/values.js';
import type { Wording } from '../../platform/messages/wording.js';

export interface Fact {
  label: string;
  text: string;
}

const FACTS = fieldsWith('isFact').map((name) => ({ name, label: `books.fields.${name}` }));

/** The facts that a book has, in words. */
export function factsOf(book: BookDetails, { t, format }: Wording): Fact[] {
  const { year, language } = book;
  const inWords: Partial<Record<keyof BookDetails, string | null>> = {
    year: year !== null && year < 0 ? t('books.yearBce', { year: -year }) : null,
    language: language && format.language(language),
  };
  return FACTS.filter(({ name }) => book[name] !== null).map(({ name, label }) => ({
    label: t(label),
    text: inWords[name] ?? BOOK_FIELDS[name].type.toText(book[name]),
  }));
}

export function extraFacts(fields: [name: string, text: string][], { t }: Wording): Fact[] {
  return fields.map(([name, text]) => {
    const note = publicNoteOf(name);
    return { label: note ? t(`extraFields.notes.${note}`) : name, text };
  });
}

/** Of the library's own fields. Staff are told which of them readers do not see. */
export function ownFacts(book: BookDetails, fields: OwnField[], { t }: Wording): Fact[] {
  return filledIn(fields, book.ownValues).map(([{ name, isPublic }, text]) => ({
    label: isPublic ? name : t('ownFields.forStaff', { name }),
    text,
  }));
}
