import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { readBooks } from '../../../test/samples/book-files.js';
import {
  CATALOGUE_LANGUAGES,
  makeCatalogue,
  pick,
  seeded,
} from '../../../test/samples/catalogues.js';
import {
  CONVENTIONS,
  type Headings,
  writeSpreadsheet,
} from '../../../test/samples/spreadsheets.js';

const RUNS = 400;
/** `SEED=400` tries the next runs. */
const FIRST_SEED = Number(process.env.SEED ?? 0);
const HEADINGS: Headings[] = ['known', 'unknown', 'known', 'none'];

async function run(seed: number) {
  const random = seeded(seed);
  const how = {
    language: pick(random, CATALOGUE_LANGUAGES),
    headings: HEADINGS[seed % HEADINGS.length],
    convention: pick(random, Object.keys(CONVENTIONS)),
  };
  const books = makeCatalogue(random, how.language, pick(random, [8, 20, 60, 150, 400]));
  const { text, fields, nameOf } = writeSpreadsheet(random, books, how);
  const { records, problems, notes, sheet } = await readBooks(text);

  const absent = { publisher: null, year: null, isbn: null, pages: null, callNumber: null };
  const expected = books.map((book) => ({
    ...{ ...absent, barcode: null, place: null, copies: 1, tags: [], language: null },
    ...Object.fromEntries(fields.map((field) => [field, book[field]])),
    authors: book.authors.map(nameOf),
  }));
  const read = records.map(({ details, copies }) => {
    const { title, authors, publisher, year, isbn, pages, callNumber, tags, language } = details;
    const [{ barcode, place }] = copies;
    const book = { title, authors, publisher, year, isbn, pages, callNumber, tags, language };
    return { ...book, barcode, place, copies: copies.length };
  });
  return {
    about: {
      seed,
      ...how,
      start: text.split('\n', 4),
      columns: sheet.columns.map(({ target }) => target).join(),
      notes: JSON.stringify(notes),
    },
    isRight: isDeepStrictEqual(read, expected),
    isWarned: notes.length + problems.length > 0,
    isLeaked: /secret/i.test(JSON.stringify(read)),
  };
}

test('a catalogue comes back from any spreadsheet, or with a warning', async () => {
  const runs = [];
  for (let seed = FIRST_SEED; seed < FIRST_SEED + RUNS; seed++) runs.push(await run(seed));
  const right = runs.filter(({ isRight }) => isRight);
  const silent = runs.filter(({ isRight, isWarned }) => !isRight && !isWarned);

  expect(silent.map(({ about }) => about)).toEqual([]);
  expect(runs.filter(({ isLeaked }) => isLeaked).map(({ about }) => about)).toEqual([]);
  expect(right.length / RUNS).toBeGreaterThanOrEqual(0.95);
  expect(right.filter(({ isWarned }) => isWarned).length / right.length).toBeLessThanOrEqual(0.05);
}, 120_000);
