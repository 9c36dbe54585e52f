// A draft's texts as a book's values. What cannot be read is left out or shortened, with a warning.
import type { Message } from '../../base/errors.js';
import type { OwnKind } from '../../base/kinds.js';
import { cleanLine, cleanText, firstCharacters } from '../../base/text/clean.js';
import { codeInPlaceOfIsbn } from '../../base/text/product-code.js';
import { BOOK_FIELDS, bookFields, type BookDetails } from '../../catalogue/fields/book-fields.js';
import { tidyCredits, type Credit } from '../../catalogue/fields/credits.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import { withoutRepeats } from '../../catalogue/fields/lists.js';
import { readYear } from './dates.js';
import { addExtra, fillCode, type Draft } from './draft.js';
import { DETAIL_FIELDS, type DetailField, type ListField } from './fields.js';
import { readIsbnCell } from './isbn-cell.js';
import { readCode, readKind } from './kind-and-code.js';
import { isPlaceholder, readFirstLanguage, readPageCount, warning } from './values.js';

type Reader<Value> = (draft: Draft, warnings: Message[], ownKinds?: OwnKind[]) => Value;

/** Any other field is plain text. */
const READERS: { [Name in DetailField]?: Reader<BookDetails[Name]> } = {
  title: (draft) => draft.title ?? '',
  authors: (draft, warnings) => readNames(draft.authors, warnings),
  year: parsed('year', readYear),
  isbn: chooseIsbn,
  kind: readKind,
  code: readCode,
  language: parsed('language', (text) => readFirstLanguage(text) ?? undefined),
  pages: parsed('pages', readPages),
  tags: (draft, warnings) => readNames(draft.tags, warnings),
};

const FIELD_READERS = DETAIL_FIELDS.map((name) => ({
  name,
  read: READERS[name] ?? plainText(name as Exclude<DetailField, ListField>),
}));

/** All but the extra and own fields. */
export function readDetails(draft: Draft, warnings: Message[], ownKinds?: OwnKind[]): BookDetails {
  const details: Record<string, unknown> = {};
  for (const { name, read } of FIELD_READERS) details[name] = read(draft, warnings, ownKinds);
  details.credits = readCredits(draft, details.authors as string[], warnings);
  details.extra = {};
  details.ownValues = bookFields.empty.ownValues;
  return details as BookDetails;
}

function readCredits(
  { credits: given = [], scope }: Draft,
  authors: string[],
  warnings: Message[],
): Credit[] {
  if (given.length === 0) return given;
  const line = (text: string) => within(BOOK_LIMITS.name, cleanLine(text), warnings);
  const credits = given
    .map(({ name, role, filedAs }) => ({ name: cleanLine(name), role, filedAs }))
    .filter(({ name }) => authors.includes(name))
    .map((credit) => ({ ...credit, filedAs: credit.filedAs && line(credit.filedAs) }));
  const tidy = tidyCredits({ authors, credits });
  if (scope !== 'dustjacket') return tidy;
  // An edited export may say that someone is an author after all, which takes their role away.
  const plain = credits.filter(({ name }) => !tidy.some((credit) => credit.name === name));
  return [...tidy, ...plain.map(({ name }) => ({ name }))];
}

function plainText(name: Exclude<DetailField, ListField>): Reader<string | null> {
  const { text } = BOOK_FIELDS[name].type;
  if (!text) throw new Error(`The field ${name} is not text, so the import needs a reader for it.`);
  const clean = text.isMultiline ? cleanText : cleanLine;
  return (draft, warnings) =>
    (draft[name] && within(text.limit, clean(draft[name]), warnings)) || null;
}

/** `read` gives undefined for text that it does not understand. */
function parsed<Value>(
  name: 'year' | 'pages' | 'language',
  read: (text: string) => Value | undefined,
): Reader<Value | null> {
  return (draft, warnings) => {
    const text = draft[name];
    const value = text && !isPlaceholder(text) ? read(text) : null;
    if (value === undefined) warnings.push(warning(name, text));
    return value ?? null;
  };
}

/** Programs write 0 for a count that they do not know. */
function readPages(text: string): number | null | undefined {
  const count = readPageCount(text);
  return count === 0 ? null : count;
}

export function readNames(texts: string[], warnings: Message[]): string[] {
  const all = texts.map((text) => within(BOOK_LIMITS.name, cleanLine(text), warnings));
  const names = all.length > 1 ? withoutRepeats(all) : all.filter(Boolean);
  return atMost(BOOK_LIMITS.names, names, warnings);
}

function chooseIsbn(draft: Draft, warnings: Message[]): string | null {
  const cells = draft.isbn.filter(
    (cell) => cell && cell !== '[]' && cell !== '0' && !isPlaceholder(cell),
  );
  // A long number that ends in zero may have been rounded, so any other comes first.
  const mayBeRounded = (cell: string) => Number(/^\d{12}0$/.test(cell));
  const problems: Message[] = [];
  for (const cell of cells.sort((a, b) => mayBeRounded(a) - mayBeRounded(b))) {
    const reading = readIsbnCell(cell);
    if ('isbn' in reading) return reading.isbn;
    if (reading.problem === 'shape') addExtra(draft, 'Identifier', cell);
    const code = reading.problem === 'shape' && codeInPlaceOfIsbn(cell);
    if (code && !draft.code) fillCode(draft, 'Identifier', cell);
    else if (!code) problems.push(warning(`isbn.${reading.problem}`, cell));
  }
  warnings.push(...problems.slice(0, 1));
  return null;
}

export function readExtra(
  texts: Iterable<[string, string]>,
  warnings: Message[],
): Record<string, string> {
  const fields: [string, string][] = [];
  for (const [name, text] of texts) {
    const value = within(BOOK_LIMITS.description, cleanText(text), warnings);
    if (value) fields.push([firstCharacters(cleanLine(name), BOOK_LIMITS.name) || '?', value]);
  }
  return Object.fromEntries(atMost(BOOK_LIMITS.extraFields, fields, warnings));
}

function within(limit: number, text: string, warnings: Message[]): string {
  const kept = firstCharacters(text, limit);
  if (kept !== text) warnings.push(warning('shortened', text, { limit }));
  return kept === text ? text : kept.trimEnd();
}

function atMost<T>(limit: number, items: T[], warnings: Message[]): T[] {
  if (items.length <= limit) return items;
  warnings.push(warning('tooMany', String(items[limit]), { limit }));
  return items.slice(0, limit);
}
