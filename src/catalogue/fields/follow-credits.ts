// A role and a filing form stay with a person whose name is corrected, and go with one who is replaced.
import { fold } from '../../base/text/fold.js';
import { tidyCredits, type Credit, type Credited } from './credits.js';

const WORD = /[\p{L}\p{M}\p{N}'’-]+/gu;
const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The credits of `before`, for a book whose names are now `authors`. */
export function followCredits(before: Credited, authors: string[]): Credit[] {
  if (before.credits.length === 0) return before.credits;
  const arrived = new Set(authors.filter((name) => !before.authors.includes(name)));
  const gone = before.authors.filter((name) => !authors.includes(name));
  const pairs = gone
    .flatMap((was) => [...arrived].map((is) => ({ was, is, likeness: likeness(was, is) })))
    .filter((pair) => pair.likeness >= 0.5)
    .sort((one, other) => other.likeness - one.likeness);
  const corrected = new Map<string, string>();
  for (const { was, is } of pairs) {
    if (!corrected.has(was) && arrived.delete(is)) corrected.set(was, is);
  }

  const credits = before.credits.map((credit) => {
    const name = corrected.get(credit.name);
    if (!name) return credit;
    return { name, role: credit.role, filedAs: refiled(credit, name) };
  });
  return tidyCredits({ authors, credits });
}

/** The credits of `winner`, with their gaps filled from another record of the same book. */
export function mergeCredits(winner: Credited, other: Credited): Credit[] {
  const others = followCredits(other, winner.authors);
  const credits = winner.credits.map((credit) => ({
    ...credit,
    filedAs: credit.filedAs ?? others.find(({ name }) => name === credit.name)?.filedAs,
  }));
  return tidyCredits({ authors: winner.authors, credits: [...credits, ...others] });
}

/** Dice's coefficient over pairs of letters, from 0 to 1. */
function likeness(one: string, other: string): number {
  const pairsOf = (name: string): string[] =>
    wordsOf(fold(name)).flatMap((word) =>
      [...word, ''].map((letter, i) => (word[i - 1] ?? '') + letter),
    );
  const [some, others] = [new Set(pairsOf(one)), new Set(pairsOf(other))];
  return (2 * [...some].filter((pair) => others.has(pair)).length) / (some.size + others.size);
}

/** The filing form with the same correction. None, if it is not plain what the family name became. */
function refiled({ name: former, filedAs }: Credit, name: string): string | undefined {
  if (!filedAs) return undefined;
  const [was, is] = [wordsOf(former), wordsOf(name)];
  const lost = was.filter((word) => !is.includes(word));
  const gained = is.filter((word) => !was.includes(word));
  if (lost.length === gained.length) {
    return filedAs.replace(WORD, (word) => gained[lost.indexOf(word)] ?? word);
  }
  const [family = ''] = filedAs.split(',');
  if (!name.includes(family))
    return wordsOf(filedAs).some((word) => lost.includes(word)) ? undefined : filedAs;
  const given = name.replace(family, '').replace(/ +/g, ' ').trim();
  return given ? `${family}, ${given}` : family;
}
