import { z } from 'zod';
import { checkbox, serial, wholeNumber } from '../../../base/input.js';
import { pageNumber } from '../../../base/paging.js';
import { cleanLine } from '../../../base/text/clean.js';

export const BOOK_SORTS = ['title', 'author', 'publisher', 'year', 'added'] as const;
export type BookSort = (typeof BOOK_SORTS)[number];

// People edit URLs and keep old ones: what makes no sense is left out, and is no error.
const lenient = <T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> =>
  schema.optional().catch(undefined).optional();
const text = lenient(z.string().overwrite(cleanLine).min(1));

/** Which books: shared by the list, by exports of it, and by actions on all of it. */
export const searchInput = z.object({
  q: text,
  author: text,
  tag: text,
  language: text,
  series: text,
  year: lenient(wholeNumber(-9999, 9999)),
  available: lenient(checkbox.transform((isTicked) => isTicked || undefined)),
  placeId: lenient(serial),
});

export type SearchInput = z.infer<typeof searchInput>;

/** What to ask the search for; nothing, if the whole catalogue is meant. */
export function searchOf(
  input: SearchInput,
): { text: string; filters: Omit<SearchInput, 'q'> } | undefined {
  const { q: text = '', author, tag, language, series, year, available, placeId } = input;
  const filters = { author, tag, language, series, year, available, placeId };
  const isFiltered = Object.values(filters).some((value) => value !== undefined);
  return text || isFiltered ? { text, filters } : undefined;
}

export const listInput = searchInput.extend({
  sort: lenient(z.enum(BOOK_SORTS)),
  order: lenient(z.enum(['asc', 'desc'])),
  view: lenient(z.enum(['grid'])),
  filters: lenient(z.enum(['all'])),
  /** The page forgives a search unless it is told not to. */
  exact: lenient(checkbox.transform((isTicked) => isTicked || undefined)),
  page: pageNumber,
  from: text,
  after: text,
  before: text,
});

export type ListQuery = z.infer<typeof listInput>;

export const nameListInput = z.object({ from: text, after: text, before: text });
