// The people in a text that has no semicolons and no roles left in it.
import { decideComma, judgeComma, type CommaHabit, type Verdict } from './comma.js';
import { filedPerson, plainPerson, type NameOrder } from './person.js';
import type { Credit } from './roles.js';
import { cutAtAnd } from './separators.js';
import {
  HONORIFIC,
  isForename,
  isInitial,
  isWholeName,
  LIFE_DATES,
  namesABody,
  piecesOf,
  SUFFIX,
  wordsOf,
} from './words.js';

/** How one column writes its names. */
export interface Convention extends NameOrder {
  commas?: CommaHabit;
  /** It joins names by "and" or "&", so "Goscinny & Uderzo" are two. */
  joinsByAnd?: boolean;
  /** Its names may have the family name first, but too few show it. */
  isOrderOpen?: boolean;
}

export interface People {
  credits: Credit[];
  isDoubtful: boolean;
}

/** What stands between two commas, with the "Jr." or the dates that follow it. */
interface Piece {
  text: string;
  more: string[];
}

export function readList(text: string, convention: Convention): People {
  // A program has turned "Tide Publishing" round, as it does any name.
  const isTurned =
    convention.commas === 'within' &&
    /^[^ ,]+, [^,]+$/.test(text) &&
    namesABody(text.replace(/,.*/, ''));
  if (!isTurned && namesABody(text))
    return { credits: readWithBodies(text, convention), isDoubtful: false };
  const { parts, isUncut } = cutAtAnd(text, convention.joinsByAnd);
  if (isUncut) {
    const pieces = convention.commas === 'between' ? piecesOf(text) : [text];
    return { credits: pieces.map((name) => ({ name })), isDoubtful: true };
  }
  const lists = parts.map((part) => readCommaList(part, convention));
  return {
    credits: lists.flatMap(({ credits }) => credits),
    isDoubtful: lists.some(({ isDoubtful }) => isDoubtful),
  };
}

/** What the commas of a text look like, before its column is known. */
export function verdictsOn(text: string): Verdict[] {
  if (namesABody(text)) return [];
  return cutAtAnd(text).parts.flatMap((part) => {
    const [first, second, ...rest] = gather(part);
    if (!first || !second) return [];
    const verdict = judgeComma(first.text, second.text);
    const isOdd = rest.length % 2 === 1 && verdict.is !== 'plain';
    return isOdd ? { stands: 'between', is: 'likely' } : verdict;
  });
}

function gather(text: string): Piece[] {
  const pieces: Piece[] = [];
  for (const piece of piecesOf(text)) {
    const isMore = SUFFIX.test(piece) || LIFE_DATES.test(piece) || HONORIFIC.test(piece);
    const last = pieces.at(-1);
    // In "Watson, S.J." they are initials.
    const isGiven =
      pieces.length === 1 && !last?.text.includes(' ') && wordsOf(piece).every(isInitial);
    if (isMore && last && !isGiven) last.more.push(piece);
    else pieces.push({ text: piece, more: [] });
  }
  return pieces;
}

function readCommaList(text: string, convention: Convention): People {
  const pieces = gather(text);
  const credits: Credit[] = [];
  const verdicts = pieces.map((piece, i) => {
    const next = pieces[i + 1];
    return next && judgeComma(piece.text, next.text);
  });
  const decided = verdicts.flatMap((verdict, i) =>
    verdict && i % 2 === 0 ? decideComma(verdict, convention.commas) : [],
  );
  const isEven = pieces.length % 2 === 0;
  const arePairs = isEven && decided.every(({ stands }) => stands === 'within');

  for (let i = 0; i < pieces.length; i += 1) {
    const [piece, next] = [pieces[i] as Piece, pieces[i + 1]];
    // In a mixed list, such as "Lee, A., Homer", only what cannot be a name by itself is joined.
    const isPair = arePairs || (next && isGivenPart(next.text, verdicts[i]));
    if (next && isPair) {
      credits.push(filedPerson(piece.text, next.text, [...piece.more, ...next.more]));
      i += 1;
    } else credits.push(personOf(piece, convention));
  }
  const hasLoneWord = pieces.some((piece) => !isWholeName(piece.text));
  const isMixed = !arePairs && pieces.length > 2 && hasLoneWord && convention.commas !== 'between';
  const isOpen = (arePairs || pieces.length === 2) && decided.some(({ isDoubtful }) => isDoubtful);
  return { credits, isDoubtful: isOpen || (isMixed && verdicts[0]?.stands !== 'between') };
}

function isGivenPart(text: string, verdict: Verdict | undefined): boolean {
  const words = wordsOf(text);
  const isBare = words.every(isInitial) || (words.length === 1 && isForename(words[0]));
  return isBare && verdict?.stands === 'within' && verdict.is === 'plain';
}

function personOf({ text, more }: Piece, order: NameOrder): Credit {
  if (more.length === 0) return plainPerson(text, order);
  return { name: [text, ...more].join(', ') };
}

/** A body's name may hold commas and "and", so only what is plainly a person is cut off. */
function readWithBodies(text: string, { commas }: Convention): Credit[] {
  const isPerson = (part: string): boolean =>
    part.length < 100 &&
    isWholeName(part) &&
    !namesABody(part) &&
    (commas === 'between' || isForename(wordsOf(part)[0]));
  const [first = '', ...rest] = text.split(/(,? (?:&|and) |, ?)(?![^()]{0,80}\))/);
  const names = [first];
  for (let i = 0; i < rest.length; i += 2) {
    const [separator = '', part = ''] = [rest[i], rest[i + 1]];
    const isListed = commas === 'between' && /^, ?$/.test(separator);
    const isApart = isListed || isPerson(part) || isPerson(names.at(-1) ?? '');
    names.push(isApart && !SUFFIX.test(part) ? part : `${names.pop()}${separator}${part}`);
  }
  return names.map((name) => ({ name }));
}
