import { Invalid } from '../../base/errors.js';
import { readIsbn } from '../../base/text/isbn.js';
import type { Column, ReadOptions } from './entry.js';
import type { Field, Target } from './fields.js';
import { matchName, nameKey, namesMoreAuthors } from './header-names.js';
import type { Program } from './programs.js';

export const EXTRA_PREFIX = 'extra:';

/** Personal data would be kept for good, so these come in only when someone asks. */
const PRIVATE = /privat|e-?mail|phone|telefon|borrowe[rd]|patron|^(?:donated by|donor)/i;

export function isPrivate(name: string): boolean {
  return PRIVATE.test(name);
}

/** Where each column goes: as the user says, else as the program has it, else by name and content. */
export function mapColumns(
  names: string[],
  sample: string[][],
  program: Program,
  options: ReadOptions,
): Column[] {
  const chosen = chosenTargets(names, options.mapping ?? {});
  const targets = names.map((name, i) => chosen.get(i) ?? targetIn(program, name));
  const values = names.map((_, i) => sample.flatMap((cells) => cells[i]?.trim() || []));
  guessByName(names, values, targets);

  const fallback = (name: string, i: number): Target => {
    if (!targets.includes('isbn') && areIsbns(values[i] ?? [])) return 'isbn';
    return options.keepExtra === false || isPrivate(name) ? 'ignore' : 'extra';
  };
  return names.map((name, i) => {
    const isWanted = chosen.has(i) || options.keepExtra !== false || targets[i] !== 'extra';
    const isOurs = name.startsWith(EXTRA_PREFIX) && options.keepExtra !== false;
    const target = isWanted ? (targets[i] ?? (isOurs ? 'extra' : fallback(name, i))) : 'ignore';
    return { name, target, examples: [...new Set(values[i])].slice(0, 3) };
  });
}

function targetIn({ targets = {} }: Program, name: string): Target | undefined {
  // The file of refused rows adds these two.
  if (name === 'refused_line' || name === 'refused_because') return 'ignore';
  return Object.hasOwn(targets, nameKey(name)) ? targets[nameKey(name)] : undefined;
}

function guessByName(names: string[], values: string[][], targets: (Target | undefined)[]): void {
  const taken = new Set(targets);
  const matches = names.flatMap((name, i) => {
    const match = targets[i] || name.startsWith(EXTRA_PREFIX) ? undefined : matchName(name);
    // An empty "Location" gives way to a filled "Shelf".
    return match ? { i, field: match.field, rank: match.rank + (values[i]?.length ? 0 : 50) } : [];
  });
  for (const { i, field } of matches.sort((a, b) => a.rank - b.rank)) {
    // What is scanned off the back of a book is its ISBN, and no barcode of one copy.
    const actual: Field = field === 'barcode' && areIsbns(values[i] ?? []) ? 'isbn' : field;
    if (taken.has(actual) && actual !== 'isbn' && actual !== 'tags') continue;
    targets[i] = actual;
    taken.add(actual);
  }
  names.forEach((name, i) => {
    if (namesMoreAuthors(name)) targets[i] ??= 'authors';
    // Beside an author's whole name, "First name" may well be a borrower's.
    const isNamePart = targets[i] === 'authorFirstName' || targets[i] === 'authorLastName';
    const isGuess = matches.some((match) => match.i === i);
    if (isNamePart && isGuess && taken.has('authors') && !/author/i.test(name))
      targets[i] = 'ignore';
  });
}

function chosenTargets(names: string[], mapping: Record<string, Target>): Map<number, Target> {
  const chosen = new Map<number, Target>();
  for (const [column, target] of Object.entries(mapping)) {
    const index = /^\d+$/.test(column)
      ? Number(column) - 1
      : names.findIndex((name) => nameKey(name) === nameKey(column));
    if (names[index] === undefined) {
      throw new Invalid('exchange.unknownColumn', { column, columns: names.join(', ') });
    }
    chosen.set(index, target);
  }
  return chosen;
}

function areIsbns(values: string[]): boolean {
  return values.filter((value) => readIsbn(value).ok).length > values.length / 2;
}
