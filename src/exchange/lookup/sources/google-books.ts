import { z } from 'zod';
import { SECOND } from '../../../base/clock.js';
import { isSameIsbn } from '../../../base/text/scanned-isbn.js';
import { readYear } from '../../reading/dates.js';
import type { Choices } from '../choices/schema.js';
import { under, type Source } from './source.js';

const ADDRESS = 'https://www.googleapis.com';
const COVER_HOSTS = /^books\.(?:google|googleusercontent)\.com$/;

const volume = z.looseObject({
  publishedDate: z.string().catch(''),
  industryIdentifiers: z.array(z.object({ identifier: z.string() })).catch([]),
  imageLinks: z.object({ thumbnail: z.string() }).optional().catch(undefined),
});
const volumes = z.object({
  totalItems: z.number(),
  items: z.array(z.object({ volumeInfo: volume })).default([]),
});

/** Its search for volumes, which answers with no `items` for an unknown ISBN. */
export function googleBooks({ googleBooksUrl, googleBooksKey }: Choices): Source {
  return {
    coverHosts: new URL(googleBooksUrl ?? ADDRESS).origin === ADDRESS ? COVER_HOSTS : undefined,
    gapMs: SECOND,

    question: (isbn) =>
      under(googleBooksUrl ?? ADDRESS, '/books/v1/volumes', {
        q: `isbn:${isbn}`,
        ...(googleBooksKey && { key: googleBooksKey }),
      }),

    read(answer, isbn) {
      // It is a search, and may also bring other books.
      const found = volumes
        .parse(JSON.parse(answer))
        .items.map(({ volumeInfo }) => volumeInfo)
        .find((one) => one.industryIdentifiers.some((id) => isSameIsbn(id.identifier, isbn)));
      if (!found) return undefined;

      const details = {
        title: found.title,
        subtitle: found.subtitle,
        authors: found.authors,
        publisher: found.publisher,
        year: readYear(found.publishedDate),
        pages: found.pageCount,
        language: found.language,
        description: found.description,
        tags: found.categories,
      };
      // "edge=curl" draws a turned-up corner on the picture.
      return { details, coverUrl: found.imageLinks?.thumbnail.replace('&edge=curl', '') };
    },
  };
}
