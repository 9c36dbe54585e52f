import type { BookDetails } from '../src/catalogue/fields/book-fields.js';

// A made-up catalogue in which, as in a real one, a few words, authors and tags are very common and
// most are rare. The same seed gives the same books, and a longer run begins with a shorter one.

const list = (words: string) => words.trim().split(/\s+/);

const COMMON_WORDS = list(`
  the of and a in to for history life love world on new guide with my story book war night man house
  time last from little dark girl secret american art day death great first king city home black lost
  blood heart god dead you is fire how light years summer children women shadow moon sea stories good
  red white garden river road family island magic murder stone star winter queen power journey wild
  dream water science letters poems music country kitchen mountain forest empire angel silent golden
`);
const FIRST_NAMES = list(`
  John Mary David Anne James Sarah Michael Elizabeth Robert Jane Peter Susan Paul Laura Thomas Maria
  Richard Helen Daniel Emma Mark Julia Stephen Alice George Clara Henry Ruth José Zoë Søren Łucja
  Amina Wei Priya Kenji Olga Omar Chloé Björn J.K. C.S. A.A. Fatima Ivan Mei Kofi Ingrid Luca Noor
`);
const COMMON_TAGS = list(`
  Fiction Non-fiction Children History Fantasy Mystery Romance Biography Science Classics Poetry
  Travel Religion Cookery Art Thriller Humour Reference Philosophy Music Nature Sport Drama Comics
`);
const ONSETS = list('s t m b c r l p d h w f g n k v st br ch j tr gr sh pr cl a e o y z');
const VOWELS = list('a e i o u ea ou');
const CODAS = ['', 'n', 'r', 'l', 's', 't', 'nd', 'm'];
const HOUSES = list('Press Books Publishing House');
const LANGUAGES = list('en en en en en en en en en en en en en en de fr es de it pl');
const TITLE_LENGTHS = [1, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 5, 5, 6, 8];

export const VOCABULARY = 200_000;

/** The word of titles that has this rank, from 0 for "the" up to `VOCABULARY`. */
export function wordOfRank(rank: number): string {
  return COMMON_WORDS[rank] ?? madeUpWord(rank);
}

export function* generateBooks(count: number, seed: number): Generator<BookDetails> {
  const random = seededRandom(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  /** A rank below `size`, with a chance in proportion to 1 / (rank + flatness). */
  const zipf = (size: number, flatness: number) =>
    Math.floor(flatness * ((1 + size / flatness) ** random() - 1));
  const words = (length: number) =>
    Array.from({ length }, () => wordOfRank(zipf(VOCABULARY, 0.7))).join(' ');
  const distinct = (length: number, make: () => string) => [
    ...new Set(Array.from({ length }, make)),
  ];

  for (let i = 0; i < count; i++) {
    // A larger catalogue has more authors and series, and not only more books by each.
    const author = () => authorName(zipf(2000 + i, 200));
    const series = random() < 0.2 ? zipf(200 + i / 20, 100) : null;
    yield {
      title: capitalised(words(pick(TITLE_LENGTHS, below(1000)))),
      subtitle: random() < 0.2 ? capitalised(words(2 + below(5))) : null,
      authors: distinct(random() < 0.8 ? 1 : 2 + below(2), author),
      publisher: random() < 0.9 ? publisherName(zipf(5000, 3)) : null,
      year: random() < 0.95 ? 2025 - zipf(200, 15) : null,
      isbn: random() < 0.8 ? isbn(i + seed * 1_000_003) : null,
      language: pick(LANGUAGES, below(1000)),
      pages: 24 + below(700),
      series: series === null ? null : seriesName(series),
      seriesNumber: series === null ? null : String(1 + zipf(30, 2)),
      tags: distinct(below(4), () => tagName(zipf(2000, 1))),
      description: random() < 0.3 ? `${capitalised(words(15 + below(30)))}.` : null,
      callNumber: null,
      extra: {},
      ownValues: {},
    };
  }
}

/** Numbers from 0 up to 1, by a linear congruential generator. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = Math.imul(state, 1664525) + 1013904223;
    return ((state ^ (state >>> 15)) >>> 0) / 2 ** 32;
  };
}

function authorName(rank: number): string {
  return `${pick(FIRST_NAMES, rank * 7 + (rank >> 6))} ${capitalised(madeUpWord(9000 + (rank >> 1)))}`;
}

function publisherName(rank: number): string {
  return `${capitalised(madeUpWord(3000 + rank))} ${pick(HOUSES, rank)}`;
}

function seriesName(rank: number): string {
  return capitalised(`${madeUpWord(5000 + rank)} ${wordOfRank(20 + (rank % 500))}`);
}

function tagName(rank: number): string {
  return COMMON_TAGS[rank] ?? capitalised(madeUpWord(1000 + rank));
}

function madeUpWord(number: number): string {
  let word = '';
  let rest = number + 2000;
  while (rest > 0) {
    for (const sounds of [ONSETS, VOWELS, CODAS]) {
      word += pick(sounds, rest);
      rest = Math.floor(rest / sounds.length);
    }
  }
  return word;
}

function isbn(number: number): string {
  const stem = `978${String((number * 7919) % 1e9).padStart(9, '0')}`;
  const sum = [...stem].reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 3 : 1), 0);
  return stem + String((10 - (sum % 10)) % 10);
}

function pick<T>(items: T[], number: number): T {
  return items[number % items.length] as T;
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
