// Reads the names in a cell or a form's field. `authors/` has the steps.
import type { CommaHabit } from './authors/comma.js';
import { surveyNames } from './authors/convention.js';
import { isGivenName } from './authors/known-names.js';
import { readList, type Convention } from './authors/list.js';
import { runsOf } from './authors/role-marks.js';
import type { Credit } from './authors/roles.js';
import { bracketedItems, plainLine, segmentsOf } from './authors/separators.js';

export type { CommaHabit, Convention };
export { surveyNames };
export { uninvertName } from './authors/person.js';

export interface NamesRead {
  /** Everyone, in order. */
  credits: Credit[];
  /** Words that are in no name and no role, such as "et al.". */
  leftOut: string[];
  /** It could be read in another way, and the column does not say which. */
  isDoubtful: boolean;
}

const PLAIN_NAME = /^(?!By )(?:[A-Z][a-z]+|(?:[A-Z]\.)+) (?:[A-Z]\. )?[A-Z][a-z]+$/;
const NOBODY = /^(?:0+|[^\p{L}\p{N}]+|-+ ?do ?-+|ditto|idem|dto\.?)$/iu;
const AND_OTHERS =
  /(?:^|,? |,)\[?(et\.? al(?:ii)?\.?|u\. ?a\.|(?:and|&) others|y otros|и др\.|외|等|ほか)\]?(?=$|[ ,/])/giu;
/** Longer than any list of people, and too long to search for roles. */
const LONGEST_SEGMENT = 20_000;

/**
 * The people in a text, in order and as a cover shows them. "Lee, Ann; Ek, Bo", "Ann Lee & Bo Ek",
 * "Ann Lee, Bo Ek" and one name on each line all give Ann Lee and Bo Ek.
 */
export function readNames(text: string, convention: Convention = {}): NamesRead {
  const read: NamesRead = { credits: [], leftOut: [], isDoubtful: false };
  if (PLAIN_NAME.test(text) && !convention.isFamilyFirst && !convention.isOrderOpen) {
    read.credits.push({ name: text });
    return read;
  }
  const items = bracketedItems(text.trim());
  const segments = (items ?? segmentsOf(text)).map(plainLine).filter(Boolean);
  // Whoever separates names by lines or semicolons hardly does it by commas too.
  const isListed = items !== undefined || segments.length > 1;
  const used: Convention = isListed ? { ...convention, commas: 'within' } : convention;
  for (const segment of segments) readSegment(segment, used, read);

  const byName = new Map<string, Credit>();
  for (const credit of read.credits) {
    const first = byName.get(credit.name);
    if (!first) byName.set(credit.name, credit);
    else if (first.role !== credit.role) {
      // A person has one role, and an author stays one.
      read.leftOut.push(credit.role ?? first.role ?? '');
      if (!credit.role) delete first.role;
    }
    if (first && credit.filedAs) first.filedAs ??= credit.filedAs;
  }
  read.credits = [...byName.values()];
  read.isDoubtful ||= Boolean(convention.isOrderOpen) && read.credits.some(mayBeFamilyFirst);
  return read;
}

function readSegment(segment: string, convention: Convention, read: NamesRead): void {
  if (segment.length > LONGEST_SEGMENT) return void read.credits.push({ name: segment });
  const rest = segment
    .replace(AND_OTHERS, (_, words: string) => {
      read.leftOut.push(words);
      return '';
    })
    .trim();
  const runs = rest ? runsOf(rest, read.leftOut) : [];

  for (const { text, role, word = '', isOfLast } of runs) {
    if (!text || NOBODY.test(text)) {
      read.leftOut.push(`${word} ${text}`.trim());
      continue;
    }
    const { credits, isDoubtful } = readList(text, convention);
    for (const credit of isOfLast ? credits.slice(-1) : credits) {
      if (role && role !== 'author') credit.role = role;
    }
    read.credits.push(...credits.filter(({ name }) => name));
    read.isDoubtful ||= isDoubtful;
  }
}

function mayBeFamilyFirst({ name, filedAs }: Credit): boolean {
  const [first, ...later] = name.split(' ');
  return !filedAs && !isGivenName(first) && later.some(isGivenName);
}
