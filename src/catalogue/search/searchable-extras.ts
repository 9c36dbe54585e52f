import { readIsbn } from '../../base/text/isbn.js';

const NUMBER = /^[-+\d.,:/ ]*(?:e[-+]?\d+|x)?$/i;
const NOISE = /\b(?:https?:\/\/|www\.)\S+|\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi;
const MOST_NUMBERS = 3;
const MOST_CHARACTERS = 20_000;

/** What is worth finding in a book's extra fields: no links, and no table of statistics. */
export function searchableExtras(extra: [name: string, value: string][]): string[] {
  const texts = [];
  const numbers = [];
  let room = MOST_CHARACTERS;
  for (const [, value] of extra) {
    if (NUMBER.test(value)) {
      if (/\d/.test(value)) numbers.push(value);
    } else if (room > 0) {
      const text = value.slice(0, room).replace(NOISE, '');
      if (text) texts.push(text);
      room -= text.length;
    }
  }
  // A few numbers are such things as an accession number, or the ISBN of another binding.
  return numbers.length > MOST_NUMBERS ? texts : [...texts, ...numbers.map(inOneForm)];
}

function inOneForm(number: string): string {
  const reading = readIsbn(number);
  return reading.ok ? reading.isbn : number.slice(0, 100);
}
