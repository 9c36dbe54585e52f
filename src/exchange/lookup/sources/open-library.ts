import { z } from 'zod';
import { SECOND } from '../../../base/clock.js';
import { spellingsOf } from '../../../base/text/scanned-isbn.js';
import { readYear } from '../../reading/dates.js';
import { readCount } from '../../reading/values.js';
import type { Choices } from '../choices/schema.js';
import { under, type Source } from './source.js';

const ADDRESS = 'https://openlibrary.org';
/** Older covers redirect to archive.org, and from there to one of its numbered machines. */
const COVER_HOSTS = /^(?:covers\.openlibrary\.org|(?:[\w-]+\.)*archive\.org)$/;
/** Subjects that speak of the scan, or are codes such as "nyt:hardcover-fiction=2008-10-04". */
const HOUSEKEEPING =
  /[:=]|^(?:accessible book|protected daisy|in library|lending library|overdrive)$/i;

// Anyone can edit a record there, so one odd field must not cost the rest.
const text = z.string().catch('');
const names = z.array(z.object({ name: text }).catch({ name: '' })).catch([]);
const edition = z.object({
  title: text,
  subtitle: text,
  authors: names,
  publishers: names,
  publish_date: text,
  number_of_pages: z.number().optional().catch(undefined),
  pagination: text,
  subjects: names,
  cover: z.object({ large: z.string() }).optional().catch(undefined),
});

/** Its Books API, which answers `{}` for an unknown ISBN. */
export function openLibrary({ openLibraryUrl, contact }: Choices): Source {
  const keysOf = (isbn: string): string[] => spellingsOf(isbn).map((one) => `ISBN:${one}`);

  return {
    coverHosts: new URL(openLibraryUrl ?? ADDRESS).origin === ADDRESS ? COVER_HOSTS : undefined,
    // It allows three requests a second to those who give a contact, and one to others.
    gapMs: contact ? Math.ceil(SECOND / 3) : SECOND,

    question: (isbn) =>
      under(openLibraryUrl ?? ADDRESS, '/api/books.json', {
        bibkeys: keysOf(isbn).join(','),
        jscmd: 'data',
        format: 'json',
      }),

    read(answer, isbn) {
      const editions = z.record(z.string(), edition).parse(JSON.parse(answer));
      const found = keysOf(isbn)
        .map((key) => editions[key])
        .find(Boolean);
      if (!found) return undefined;

      const details = {
        title: found.title,
        subtitle: found.subtitle,
        authors: found.authors.map(({ name }) => name),
        publisher: found.publishers[0]?.name,
        year: readYear(found.publish_date),
        pages: found.number_of_pages ?? readCount(found.pagination),
        tags: found.subjects.map(({ name }) => name).filter((name) => !HOUSEKEEPING.test(name)),
      };
      // A cover that was deleted has the id -1.
      const coverUrl = found.cover?.large.includes('/id/-1-') ? undefined : found.cover?.large;
      return { details, coverUrl };
    },
  };
}
