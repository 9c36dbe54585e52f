import { z } from 'zod';
import { checkbox, serial, wholeNumber } from '../../../base/input.js';
import { pageNumber } from '../../../base/paging.js';
import { cleanLine } from '../../../base/text/clean.js';
import { OWN_LIMITS } from '../../own-fields/field.js';
import { isOwnFilter } from '../../search/own-filters.js';
import type { Filters } from '../../search/service.js';

export const BOOK_SORTS = ['title', 'author', 'publisher', 'year', 'callNumber', 'added'] as const;
export type BookSort = (typeof BOOK_SORTS)[number];

// People edit URLs and keep old ones: what makes no sense is left out, and is no error.
const lenient = <T>(schema: z.ZodType<T>): z.ZodOptional<z.ZodType<T | undefined>> =>
  schema.optional().catch(undefined).optional();
const text = lenient(z.string().overwrite(cleanLine).min(1));
const year = lenient(wholeNumber(-9999, 9999));

/** Which books: shared by the list, by exports of it, and by actions on all of it. It is loose for the sake of `field:NAME`. */
export const searchInput = z.looseObject({
  q: text,
  author: text,
  tag: text,
  language: text,
  series: text,
  kind: lenient(z.string().overwrite(cleanLine).toLowerCase().min(1)),
  year,
  yearFrom: year,
  yearTo: year,
  available: lenient(checkbox.transform((isTicked) => isTicked || undefined)),
  placeId: lenient(serial),
});

export type SearchInput = z.infer<typeof searchInput>;
type FilterInput = Omit<Filters, 'fields' | 'available'> & { available?: true };

const FILTER_NAMES = searchInput.omit({ q: true }).keyof().options;

/** What to ask the search for; nothing, if the whole catalogue is meant. */
export function searchOf(input: SearchInput): { text: string; filters: FilterInput } | undefined {
  const { q: text = '' } = input;
  const filters = filtersOf(input);
  return text || Object.keys(filters).length > 0 ? { text, filters } : undefined;
}

/** Those that are set. */
export function filtersOf(input: SearchInput): FilterInput {
  const names = FILTER_NAMES.filter((name) => input[name] !== undefined);
  const own = Object.keys(input).filter((name) => isOwnFilter(name) && text.parse(input[name]));
  return Object.fromEntries(
    [...names, ...own.slice(0, OWN_LIMITS.fields)].map((name) => [name, input[name]]),
  ) as FilterInput;
}

export const listInput = searchInput.extend({
  sort: lenient(z.enum(BOOK_SORTS)),
  order: lenient(z.enum(['asc', 'desc'])),
  view: lenient(z.enum(['grid', 'table'])),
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
