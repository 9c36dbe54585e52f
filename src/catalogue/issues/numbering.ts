// Guesses the number or month that follows an issue's.
import { cyclesFor } from './periods.js';

export interface Advanced {
  text: string;
  isNewYear: boolean;
}

interface Options {
  /** Leaves a number alone unless a word or a year beside it says that it is an issue's. */
  isSureOnly?: boolean;
  language?: string | null;
}

const YEAR = /(?<!\d)(?:19|20)\d\d(?!\d)/g;
const YEAR_FIRST = /(?<!\d)((?:19|20)\d\d)( ?[-/.:年] ?第?)(\d\d?)(?![\d/.-]|月\d)/;
const YEAR_LAST = /(?<![\d/.-])(\d\d?)( ?[-/.] ?)((?:19|20)\d\d)(?!\d)/;
const LABELLED =
  /((?<!\p{L})(?:n[or]?[.º°]?|number|issue|heft|nummer|ausgabe|n[uú]m(?:[eé]ro)?\.?) ?|[#№第] ?)(\d+)/iu;
const LAST_NUMBER = /(?<![\d/.-])(?:(\d+)([-/–]))?(\d+)(?=\D{0,2}$)/;
/** A weekly's date: there is no telling how many days lie between two issues. */
const DAY = /(?<![\d#]|\p{L}\.? )\d\d?(?:\.|st|nd|rd|th| de)? (?=\p{L})|\p{L} \d\d?,/u;

const plus = (digits: string, step = 1): string =>
  String(BigInt(digits) + BigInt(step)).padStart(digits.length, '0');

/** None if the text has nothing that can be advanced. */
export function advance(text: string, options: Options = {}): Advanced | undefined {
  const dated = nextOfYear(text);
  if (dated) return dated;

  const named = DAY.test(text) ? undefined : nextNamed(text, options);
  const counted = (named?.text ?? text).replace(
    LABELLED,
    (_, label: string, digits: string) => label + plus(digits),
  );
  if (counted !== text) return { text: counted, isNewYear: named?.isNewYear ?? false };
  return options.isSureOnly || DAY.test(text) ? undefined : nextNumber(text);
}

/** "2026/12", "12/2026" or "2026年12月". The twelfth is taken as the last, as it is of a monthly. */
function nextOfYear(text: string): Advanced | undefined {
  const first = YEAR_FIRST.exec(text);
  const [found, one = '', between = '', other = ''] = first ?? YEAR_LAST.exec(text) ?? [];
  if (!found) return undefined;
  const [year, number] = first ? [one, other] : [other, one];
  const isNewYear = number === '12';
  const start = between.includes('年') ? '1' : '01';
  const next = isNewYear ? [plus(year), start] : [year, plus(number)];
  return { text: text.replace(found, (first ? next : next.reverse()).join(between)), isNewYear };
}

/** "December 2026", "Winter 2026", or the double issue "Nov/Dec 2026". */
function nextNamed(text: string, { isSureOnly, language = null }: Options): Advanced | undefined {
  if (isSureOnly && !text.match(YEAR)) return undefined;
  const words = text.match(/\p{L}+/gu) ?? [];
  const namesIn = (cycle: string[]) => words.filter((word) => cycle.includes(word.toLowerCase()));
  const [cycle = []] = cyclesFor(language).sort((a, b) => namesIn(b).length - namesIn(a).length);
  const names = namesIn(cycle);
  const places = names.map((name) => cycle.indexOf(name.toLowerCase()));
  const [first, last] = [places[0], places.at(-1)];
  if (first === undefined || last === undefined) return undefined;

  const step = ((last - first + cycle.length) % cycle.length) + 1;
  const isNewYear = first + step >= cycle.length;
  const renamed = text.replace(/\p{L}+/gu, (word) => {
    const place = cycle.indexOf(word.toLowerCase());
    return place < 0 ? word : inCaseOf(word, cycle[(place + step) % cycle.length] ?? word);
  });
  // A year that follows "December/January" is already the new one.
  const isAhead = last < first && text.match(YEAR)?.length === 1;
  if (!isNewYear || isAhead) return { text: renamed, isNewYear: false };
  const year = String(Number(text.match(YEAR)?.[0]) + 1);
  return { text: renamed.replace(YEAR, year).replace(/(?<=\d{4})\/\d{2,4}/, ''), isNewYear };
}

/** "12", the double issue "7/8", or a yearbook's "2026". */
function nextNumber(text: string): Advanced | undefined {
  const match = LAST_NUMBER.exec(text);
  const [found, before, between = '', digits] = match ?? [];
  if (!match || !found || !digits) return undefined;
  const isDouble = before !== undefined && plus(before) === digits;
  const start = before === undefined ? '' : (isDouble ? plus(before, 2) : before) + between;
  const next = start + plus(digits, isDouble ? 2 : 1);
  return {
    text: text.slice(0, match.index) + next + text.slice(match.index + found.length),
    isNewYear: false,
  };
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model === model.toLowerCase() ? word : word.charAt(0).toUpperCase() + word.slice(1);
}
