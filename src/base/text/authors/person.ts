// One person's name, as a cover shows it and as it is filed.
import { followsFamilyName, isGivenName } from './known-names.js';
import type { Credit } from './roles.js';
import { isParticle, LIFE_DATES, piecesOf, REMARK, SUFFIX, UNSPACED } from './words.js';

/** How a column writes a name that has no comma. */
export interface NameOrder {
  /** "Dupont Jean" */
  isFamilyFirst?: boolean;
  /** "DUPONT Jean" or "Jean DUPONT" */
  hasFamilyInCapitals?: boolean;
}

const INITIALS_LAST = /^((?:\p{L}[\p{L}'’-]+ ){1,3})((?:\p{Lu}\.[ -]?){1,3}\p{Lu}?)$/u;
const CAPITALS = /^\p{Lu}[\p{Lu}'’-]+$/u;
const ROMAN_NUMBER = /^[IVX]+$/;
const SHORTENED = /^(?:Chas|Thos|Benj|Robt|Saml|Prof)\.$/;

/** One person's name, known to be in filing order: "Reed, Tom, Jr., 1950-" is "Tom Reed, Jr.". */
export function uninvertName(filed: string): string {
  const pieces = piecesOf(filed).filter((piece, i) => i === 0 || !LIFE_DATES.test(piece));
  const isSuffix = (piece: string, i: number) =>
    i > (/^(?:\p{Lu}\.)+$/u.test(piece) ? 1 : 0) && SUFFIX.test(piece);
  const suffixes = pieces.filter(isSuffix);
  const [family = '', given = '', ...titles] = pieces.filter((piece) => !suffixes.includes(piece));
  if (UNSPACED.test(family + given)) return [family + given, ...suffixes, ...titles].join(', ');

  const words = family.split(' ');
  if (given && words.length > 1 && SUFFIX.test(words.at(-1) ?? '')) {
    suffixes.unshift(...words.splice(-1));
  }
  const remarks = given.match(REMARK)?.join('') ?? '';
  const name = [given.replace(REMARK, ''), ...words].join(' ').trim();
  return [name, ...suffixes, ...titles].join(', ') + remarks;
}

/** "SANTOSO" and "Budi." are Budi Santoso. `more` is what follows, such as "Jr." or dates. */
export function filedPerson(family: string, given: string, more: string[]): Credit {
  const isShouted = /\p{Ll}/u.test(given) && !/\p{Ll}/u.test(family);
  const filedAs = [isShouted ? recased(family) : family, withoutFullStop(given), ...more].join(
    ', ',
  );
  return { name: uninvertName(filedAs), filedAs };
}

/** A name that no comma turns round. */
export function plainPerson(text: string, order: NameOrder): Credit {
  const [, family, initials] = (text.includes('.') && INITIALS_LAST.exec(text)) || [];
  if (family && initials && !order.isFamilyFirst)
    return { name: text, filedAs: `${family.trim()}, ${initials}` };

  const parts = partsByCapitals(text);
  const isMarked = parts && (order.hasFamilyInCapitals || isPlainlyMarked(parts));
  if (isMarked) return filedPerson(parts.family, parts.given, []);
  return order.isFamilyFirst ? familyFirst(text) : { name: text };
}

interface Parts {
  family: string;
  given: string;
}

/** The words in capitals at either end are the family name. */
export function partsByCapitals(text: string): Parts | undefined {
  if (!/\p{Lu}{2}/u.test(text) || /[,(]/.test(text)) return undefined;
  const words = text.split(' ');
  const marks = words.map((word) => CAPITALS.test(word) && !ROMAN_NUMBER.test(word));
  const turn = marks.indexOf(!marks[0]);
  if (turn < 0 || marks.includes(marks[0] ?? false, turn)) return undefined;
  const [head, tail] = [words.slice(0, turn).join(' '), words.slice(turn).join(' ')];
  const parts = marks[0] ? { family: head, given: tail } : { family: tail, given: head };
  return /\p{Ll}/u.test(parts.given) ? parts : undefined;
}

/** Not "JK Rowling" or "BBC Books". */
function isPlainlyMarked({ family, given }: Parts): boolean {
  return family.length > 3 && given.split(' ').every(isGivenName);
}

function familyFirst(text: string): Credit {
  const words = text.split(' ');
  const known = words.findIndex(
    (word, i) => i > 0 && (isGivenName(word) || /^\p{Lu}\./u.test(word)),
  );
  // The middle initial of "Hickok Lorena A."
  const given =
    known === 2 && /^\p{Lu}\.$/u.test(words[2] ?? '') && !isParticle(words[0]) ? 1 : known;
  const isOtherWay = isGivenName(words[0]) && given < 0;
  if (words.length < 2 || isOtherWay || /[,(]|^\p{Lu}\./u.test(text)) return { name: text };

  const turn = given > 0 ? given : words.findIndex((word) => !isParticle(word)) + 1;
  if (turn < 1 || turn === words.length) return { name: text };
  // Nothing says where the family name of "Duong Thu Huong" ends, only that it comes first.
  if (given < 0 && words.length > turn + 1) return { name: text, filedAs: text };
  const filed = filedPerson(words.slice(0, turn).join(' '), words.slice(turn).join(' '), []);
  return followsFamilyName(words[turn] ?? '') ? { ...filed, name: text } : filed;
}

function recased(family: string): string {
  return family
    .replace(/(?<=\p{L})\p{Lu}+/gu, (rest) => rest.replaceAll('İ', 'i').toLowerCase())
    .replace(/\bMc\p{Ll}/gu, (start) => `Mc${start.slice(2).toUpperCase()}`);
}

/** A catalogue ends a name with a full stop, which is no part of it. */
function withoutFullStop(given: string): string {
  const last = given.slice(given.lastIndexOf(' ') + 1);
  if (!/^\p{L}{2,}\.$/u.test(last) || SHORTENED.test(last)) return given;
  return last.length > 4 || isGivenName(last) ? given.slice(0, -1) : given;
}
