import { expect, test } from 'vitest';
import type { Choices } from '../choices/schema.js';
import { permitted } from './download.js';
import { googleBooks } from './google-books.js';
import { openLibrary } from './open-library.js';
import type { Source } from './source.js';

// These only compare addresses: nothing is fetched.
const fetchedFor = (source: Source, address: string) =>
  permitted(new URL(address), { home: source.question('9780306406157'), hosts: source.coverHosts })
    ?.href;
const usual = {} as Choices;

test.each([
  'https://covers.openlibrary.org/b/id/1-L.jpg',
  'https://archive.org/download/l_covers_0001/1-L.jpg',
  'https://ia800100.us.archive.org/view_archive.php?file=1-L.jpg',
])('an Open Library cover may come from %s', (address) => {
  expect(fetchedFor(openLibrary(usual), address)).toBe(address);
});

test.each([
  'https://archive.org.other.example/1.jpg',
  'https://not-archive.org/1.jpg',
  'https://archive.org:8443/1.jpg',
  'https://name:word@archive.org/1.jpg',
  'ftp://archive.org/1.jpg',
  'https://books.google.com/books/content',
  'data:image/png;base64,AAAA',
])('an Open Library cover may not come from %s', (address) => {
  expect(fetchedFor(openLibrary(usual), address)).toBeUndefined();
});

test('a cover that Google names with http is fetched with https', () => {
  expect(fetchedFor(googleBooks(usual), 'http://books.google.com/books/content?id=a')).toBe(
    'https://books.google.com/books/content?id=a',
  );
});

test('a mirror’s covers come only from the mirror', () => {
  const mirror = openLibrary({ ...usual, openLibraryUrl: 'http://mirror.example/ol/' });
  expect(mirror.question('9780306406157').pathname).toBe('/ol/api/books.json');
  expect(fetchedFor(mirror, 'http://mirror.example/1.jpg')).toBe('http://mirror.example/1.jpg');
  expect(fetchedFor(mirror, 'https://covers.openlibrary.org/b/id/1-L.jpg')).toBeUndefined();
});
