import type { FastifyRequest } from 'fastify';
import { PLAIN_KIND } from '../../base/kinds.js';
import { paths } from '../../base/paths/index.js';
import { firstCharacters } from '../../base/text/clean.js';
import type { Book } from '../../catalogue/books/book.js';
import { creditOf, type CreditRole } from '../../catalogue/fields/credits.js';

export interface Sharing {
  openGraph: Record<string, string | undefined>;
  /** schema.org data, safe inside a script element. */
  linkedData: string;
}

/** schema.org's, by kind. */
// prettier-ignore
const TYPES = new Map(Object.entries({
  book: 'Book', audiobook: 'Audiobook', film: 'Movie', music: 'MusicAlbum', game: 'Game',
  magazine: 'PublicationIssue',
}));

/** What a book's page tells search engines, and the previews of links to it. */
export function sharingOf(request: FastifyRequest, book: Book): Sharing {
  const url = request.addressOf(paths.book(book));
  const image = book.cover ? request.addressOf(paths.cover(book.cover, 'large')) : undefined;
  const description = book.description ? firstCharacters(book.description, 300) : undefined;
  const isbn = book.isbn ?? undefined;

  const openGraph = {
    'og:type': book.kind === PLAIN_KIND ? 'book' : 'website',
    'og:title': book.title,
    'og:url': url,
    'og:image': image,
    'og:description': description,
    'book:isbn': isbn,
  };
  const linkedData = {
    '@context': 'https://schema.org',
    '@type': TYPES.get(book.kind) ?? 'CreativeWork',
    name: book.title,
    author: [],
    ...peopleOf(book),
    publisher: book.publisher ? { '@type': 'Organization', name: book.publisher } : undefined,
    datePublished: book.year && book.year > 0 ? String(book.year).padStart(4, '0') : undefined,
    inLanguage: book.language ?? undefined,
    numberOfPages: book.pages ?? undefined,
    isbn,
    url,
    image,
    description,
  };

  return {
    openGraph,
    linkedData: JSON.stringify(linkedData).replaceAll('<', '\\u003c'),
  };
}

/** Under schema.org's name for each role. */
function peopleOf(book: Book): Record<string, object[]> {
  const propertyOf = (role?: CreditRole) =>
    role === 'narrator' ? 'contributor' : (role ?? 'author');
  const people: Record<string, object[]> = {};
  for (const name of book.authors) {
    (people[propertyOf(creditOf(book, name).role)] ??= []).push({ '@type': 'Person', name });
  }
  return people;
}
