// What stands between names, other than commas.
import { cleanLine } from '../clean.js';
import { isGivenName, standsAlone } from './known-names.js';
import { COMMA, isWholeName, outsideBrackets, UNSPACED, wordsOf } from './words.js';

const BETWEEN_NAMES = outsideBrackets('[;；؛|、]| / |／');
const AND = outsideBrackets(',? (?:&|and|und|AND) ');
/** These also stand within a name or a word: "Ortega y Gasset", "AC/DC". */
const AND_ELSEWHERE = outsideBrackets(
  ' (?:y|e|et|i|a|en|och|og|ja|és|și|ve|dan|và|with|mit|avec|и|і|та|και|و|\\+|-|–) | ?/ ?',
);
const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const PROGRAM_LIST = new RegExp(`^\\[ ?(?:(?:${QUOTED})(?:, ?| ?(?=\\])))*\\]$`);

/** The items of `<Ann Lee><Bo Ek>` or `['Ann Lee', 'Bo Ek']`, if the text is such a list. */
export function bracketedItems(text: string): string[] | undefined {
  if (/^(?:<[^<>]*> ?)+$/.test(text)) return text.split(/[<>]/);
  if (!text.startsWith('[') || !PROGRAM_LIST.test(text)) return undefined;
  const items = text.match(new RegExp(QUOTED, 'g')) ?? [];
  return items.map((item) => item.slice(1, -1).replace(/\\(['"\\])/g, '$1'));
}

/** A line whose spaces are all plain ones: a no-break space also stands between words. */
export function plainLine(text: string): string {
  return cleanLine(text.replace(/[\u00a0\u202f\u3000]/g, ' '));
}

/** Cuts at line ends, semicolons and the like, which never stand within a name. */
export function segmentsOf(text: string): string[] {
  return text.split(/[\r\n]+/).flatMap((line) => plainLine(line).split(BETWEEN_NAMES));
}

export interface Joined {
  parts: string[];
  /** It has an "and" that was left standing, as "Jan and Stan Berenstain" has. */
  isUncut: boolean;
}

/** Cuts at "and" where whole names stand on both sides, or where the column always does so. */
export function cutAtAnd(text: string, isHabit = false): Joined {
  const parts = text.split(AND);
  const isWhole = (part: string, i: number): boolean =>
    /[ ,.]/.test(part) ||
    UNSPACED.test(part) ||
    standsAlone(part) ||
    (isHabit && !(i < parts.length - 1 && isGivenName(part)) && !/^(?:Sons?|Co)$/i.test(part));
  if (parts.length > 1 && !parts.every(isWhole)) return { parts: [text], isUncut: true };
  return { parts: parts.flatMap(cutAtOtherWords), isUncut: false };
}

function cutAtOtherWords(text: string): string[] {
  const parts = text.split(AND_ELSEWHERE);
  if (parts.length === 1) return parts;
  const areFiled = parts.every((part) => COMMA.test(part) && wordsOf(part).length > 1);
  const touching = parts.flatMap((part, i) => {
    const pieces = part.split(COMMA);
    return [
      ...(i > 0 ? pieces.slice(0, 1) : []),
      ...(i < parts.length - 1 ? pieces.slice(-1) : []),
    ];
  });
  const areWhole = touching.every((piece) => isWholeName(piece) || standsAlone(piece.trim()));
  return areFiled || areWhole ? parts : [text];
}
