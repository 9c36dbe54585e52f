// Cuts a text where it names a role: "Homer, translated by Ann Lee", "Bo Ek (ill.)".
import { mayNameRole, ROLE_WORDS, roleNamed, type Role } from './roles.js';
import { isForename, wordsOf } from './words.js';

/** Names that share what is said of their role. */
export interface Run {
  text: string;
  role?: Role;
  /** The role, as the text has it. */
  word?: string;
  /** The role is that of the last name alone. */
  isOfLast?: boolean;
}

const { noun, phrase, sign } = ROLE_WORDS;
const MARK = new RegExp(
  [
    `[(\\[（](?<bracketed>[^()\\[\\]（）]{1,60})[)\\]）]`,
    `(?<![^ ,，(])(?:(?<phrase>${phrase}):? |(?<label>${noun}|${sign})\\.? ?[:：])`,
    `(?<=[ ,])(?<noun>(?:${noun})\\.?)(?= ?(?:,|$))`,
    `(?<=[ ,]|^)(?<short>(?:${noun})\\.) `,
    `(?:(?<=[^ ]{2} )(?<sign>${sign})|(?<=\\p{sc=Han}{2})(?<joined>[编編]著|主[编編]|[著译譯訳编編]))(?=[ ,，/]|$)`,
  ].join('|'),
  'giu',
);
const PLURAL = /^(?:eds|éds|hgg|hrsg|hg|\p{L}+(?:ors|ores))\.?$/iu;
const LOOSE_START = /^(?:[ ,，/:]|\.(?= |$)|(?:&|and|und|et|y) )+/;
const LOOSE_END = /(?:[ ,，/(]| (?:&|and|und|et|y)(?= *$))$/;

/** A second role of one person goes to `leftOut`. */
export function runsOf(text: string, leftOut: string[]): Run[] {
  if (!mayNameRole(text)) return [{ text }];
  const runs: Run[] = [];
  let from = 0;
  let ahead: Pick<Run, 'role' | 'word'> = {};

  MARK.lastIndex = 0;
  for (let match; (match = MARK.exec(text));) {
    const before = text.slice(from, match.index);
    const mark = markOf(match.groups ?? {}, before);
    if (!mark) {
      // Brackets may hold a phrase: "Homer (translated by Ann Lee)".
      if (match.groups?.bracketed) MARK.lastIndex = match.index + 1;
      continue;
    }
    const { role, word } = mark;
    leftOut.push(...mark.others);
    from = match.index + match[0].length;

    if (mark.isAhead || !/\p{L}/u.test(before)) {
      runs.push({ text: before, ...ahead });
      const isAfterRole = !mark.isAhead && runs.length > 1;
      if (isAfterRole) leftOut.push(word);
      ahead = isAfterRole ? {} : { role, word };
      continue;
    }
    // "Müller (Hrsg.), Hans"
    const rest = text.slice(from);
    const goesOn = !before.includes(',') && /^, ?\p{L}/u.test(rest) && areForenames(before, rest);
    if (ahead.word && ahead.role !== 'author' && ahead.role !== role) leftOut.push(ahead.word);
    const isOfLast = !PLURAL.test(word) && ahead.role !== role;
    runs.push({ text: goesOn ? before.trimEnd() + rest : before, role, word, isOfLast });
    ahead = {};
    if (goesOn) return tidied(runs);
  }
  return from === 0 ? [{ text }] : tidied([...runs, { text: text.slice(from), ...ahead }]);
}

function areForenames(family: string, rest: string): boolean {
  return wordsOf(family).length === 1 && wordsOf(rest).every(isForename) && !rest.includes('(');
}

interface Mark {
  word: string;
  role: Role;
  isAhead: boolean;
  others: string[];
}

function markOf(found: Record<string, string | undefined>, before: string): Mark | undefined {
  const ahead = found.phrase ?? found.label ?? found.short;
  const word = ahead ?? found.bracketed ?? found.noun ?? found.sign ?? found.joined ?? '';
  if (found.noun && !isRoleAfter(before, found.noun)) return undefined;
  // "Ed. Greenwood" and "Ann By Lee" are names.
  if (found.short && !/^\p{Ll}/u.test(word)) return undefined;
  if (/^by$/i.test(word) && /[^, ] $/.test(before)) return undefined;

  const words = found.bracketed && !roleNamed(word) ? word.split(/ ?[,/&] ?| and /) : [word];
  const roles = words.map(roleNamed);
  if (roles.includes(undefined)) return undefined;
  const role = roles.includes('author') ? 'author' : (roles[0] as Role);
  const others = words.filter((_, i) => roles[i] !== role);
  return { word, role, isAhead: ahead !== undefined, others };
}

/** "McBain, Ed" and "Kim Jong Il" end in a name; "Lee, Ann, Ed." and "Ann Lee ed." in a role. */
function isRoleAfter(before: string, word: string): boolean {
  const isAfterComma = /, ?$/.test(before);
  const isWhole = wordsOf(before).length > 1;
  if (/^\p{Ll}/u.test(word)) {
    const isWrittenSo = /\p{Lu}/u.test(before);
    return word.endsWith('.') ? isWrittenSo || isWhole : isAfterComma && (isWrittenSo || isWhole);
  }
  if (/^(?:Hrsg|Hg|Übers)\.$/.test(word)) return true;
  if (!isAfterComma || !isWhole) return false;
  const [first] = wordsOf(before);
  return word.length > 4 || (word.endsWith('.') && (/,.*,/.test(before) || isForename(first)));
}

function tidied(runs: Run[]): Run[] {
  for (const run of runs) {
    run.text = run.text.replace(LOOSE_START, '');
    while (LOOSE_END.test(run.text.slice(-6))) run.text = run.text.replace(LOOSE_END, '');
    // The bracket of "Homer (translated by Ann Lee)".
    if (!run.text.includes('(')) run.text = run.text.replace(/\)$/, '');
  }
  return runs.filter((run) => run.text || run.word);
}
