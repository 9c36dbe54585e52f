// How release 0.1.0 read names, faults and all. The stored fingerprints of imported records were
// made from it, so it never changes. Nothing that it gives goes into a book.
import type { CommaHabit } from '../../../base/text/authors.js';
import { cleanLine } from '../../../base/text/clean.js';

const PLAIN_NAME = /^[A-Za-z.]+ [A-Za-z]+$/;
const SUFFIX = /^(?:Jr|Sr|II|III|IV|Ph\.? ?D|M\.D|Ed\.D|Esq|S\.J|O\.P|Inc|Ltd|LLC)\.?$/i;
const ROLE = /^(?:eds?|editors?|authors?|illustrator|translator|ill|illus|trans|hrsg|et al)\.?$/i;
const LIFE_DATES = /^(?:(?:b|d|ca|fl)\.? ?)?\d{3,4}\??(?: ?[-–] ?(?:\d{3,4}\??)?)?\.?$/;
const INITIAL = /^(?:\p{Lu}\.-?)+$|^\p{Lu}$/u;
const PARTICLE =
  /^(?:d[aeiou]|de[lnr]|della|d[ao]s|du|l[ae]|v[ao]n|te[nr]|al|el|bin|ibn|st\.?|mac)$/i;
const ORGANISATION =
  /\b(?:association|society|institute|university|college|council|committee|department|ministry|museum|library|church|company|press|foundation|staff|editors|inc|ltd)\b/i;
const UNSPACED_SCRIPT = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}·・ー ]+$/u;
const REMARK = / ?\([^()]*\)/g;

// A separator inside brackets, as in "Ann Lee (editor, translator)", separates nothing.
const outsideBrackets = (separator: string) =>
  new RegExp(`(?:${separator})(?![^()]{0,80}\\))`, 'u');
const BETWEEN_NAMES = outsideBrackets('[;；|、]| / ');
const CONJUNCTION = outsideBrackets(',? (?:&|and|und) ');
const COMMA = outsideBrackets('[,，]');

export function formerAuthors(text: string, habit?: CommaHabit): string[] {
  if (PLAIN_NAME.test(text)) return [text];
  const parts = text
    .split(/[\r\n]+/)
    .flatMap((line) => cleanLine(line).split(BETWEEN_NAMES))
    .map((part) => part.trim())
    .filter(Boolean);
  // Whoever separates names by lines or semicolons does not also do it by commas.
  const names = parts.flatMap((part) => (parts.length > 1 ? readName : readList)(part, habit));
  return [...new Set(names.filter(Boolean))];
}

/** One person's name, known to be in filing order: "Reed, Tom, Jr., 1950-" is "Tom Reed, Jr.". */
function uninvertName(filed: string): string {
  const pieces = piecesOf(filed);
  const suffixes = pieces.filter((piece, i) => i > 0 && SUFFIX.test(piece));
  const [family = '', given = '', ...titles] = pieces.filter((piece) => !suffixes.includes(piece));
  if (UNSPACED_SCRIPT.test(family + given)) return family + given;

  const words = family.split(' ');
  if (given && words.length > 1 && SUFFIX.test(words.at(-1) ?? '')) {
    suffixes.unshift(...words.splice(-1));
  }
  const remarks = given.match(REMARK)?.join('') ?? '';
  const name = [given.replace(REMARK, ''), ...words].join(' ').trim();
  return [name, ...suffixes, ...titles].join(', ') + remarks;
}

/** The habit that the texts of one column share, if they show one. */
export function formerHabitOf(texts: string[]): CommaHabit | undefined {
  const lists = texts.filter((text) =>
    /^[^,;]+ [^,;]+, ?[^,;]+ [^,;]*\p{Ll}(?:,|$)/u.test(text.slice(0, 200)),
  );
  const inverted = texts.filter((text) => /^[^ ,]+, ?[^ ,]+(?: \p{Lu}\.?)*(?:;|$)/u.test(text));
  if (lists.length > 2 + 5 * inverted.length) return 'between';
  return inverted.length > 2 + 5 * lists.length ? 'within' : undefined;
}

function readName(text: string, habit?: CommaHabit): string[] {
  const names = ORGANISATION.test(text) ? [] : readCommaList(text, habit);
  return names.length === 1 ? names : [text];
}

function readList(text: string, habit?: CommaHabit): string[] {
  if (ORGANISATION.test(text.replace(REMARK, ''))) return [text];
  const parts = text.split(CONJUNCTION);
  // "Jan and Stan Berenstain" does not come apart into whole names.
  const areWholeNames = parts.every((part) => /[ ,.]/.test(part) || UNSPACED_SCRIPT.test(part));
  return areWholeNames || parts.length === 1
    ? parts.flatMap((part) => readCommaList(part, habit))
    : [text];
}

function readCommaList(text: string, habit?: CommaHabit): string[] {
  const names: string[] = [];
  for (const piece of piecesOf(text)) {
    names.push(SUFFIX.test(piece) && names.length > 0 ? `${names.pop()}, ${piece}` : piece);
  }
  if (names.length % 2 === 1) return names;

  const pairs = names.flatMap((name, i) => (i % 2 ? [[names[i - 1] ?? '', name] as const] : []));
  const areInverted = pairs.every(([family, given]) => isInverted(family, given, habit));
  return areInverted ? pairs.map((pair) => uninvertName(pair.join(', '))) : names;
}

/** Whether the two sides of a comma are a family name and given names, rather than two people. */
function isInverted(before: string, after: string, habit?: CommaHabit): boolean {
  const family = wordsOf(before);
  const given = wordsOf(after);
  if (UNSPACED_SCRIPT.test(before + after)) return before.length === 1;
  if (habit === 'within') return true;
  if (INITIAL.test(given.at(-1) ?? '') || PARTICLE.test(given.at(-1) ?? '')) return true;
  if (habit === 'between') return family.length === 1 && given.length === 1;
  if (family.slice(0, -1).every((word) => PARTICLE.test(word))) return true;
  return given.length === 1 && family.length === 2 && !family.some((word) => INITIAL.test(word));
}

function piecesOf(text: string): string[] {
  return text
    .split(COMMA)
    .map((piece) => piece.trim())
    .filter((piece, i) => piece && (i === 0 || !(ROLE.test(piece) || LIFE_DATES.test(piece))));
}

function wordsOf(name: string): string[] {
  const words = name.replace(REMARK, '').split(/[ ,]+/);
  return words.filter((word, i) => i === 0 || !SUFFIX.test(word));
}
