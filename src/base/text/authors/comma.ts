import { isGivenName, standsAlone } from './known-names.js';
import { isForename, isInitial, isParticle, UNSPACED, wordsOf } from './words.js';

/** Whether commas stand between names or within them, where "Avi, Ann Lee" could be either. */
export type CommaHabit = 'between' | 'within';

export interface Verdict {
  stands: CommaHabit;
  /** `plain` by its shape; `likely` by the names in it; `open` if only the column can tell. */
  is: 'plain' | 'likely' | 'open';
}

const within = (is: Verdict['is']): Verdict => ({ stands: 'within', is });
const between = (is: Verdict['is']): Verdict => ({ stands: 'between', is });

/** Whether the two sides of a comma are a family name and given names, or two people. */
export function judgeComma(before: string, after: string): Verdict {
  if (UNSPACED.test(before + after)) {
    if (before.length === 1) return within('plain');
    return between(before.length + after.length > 4 ? 'likely' : 'open');
  }
  const [left, right] = [wordsOf(before), wordsOf(after)];
  const core = left.filter((word, i) => i === left.length - 1 || !isParticle(word));
  const last = right.at(-1) ?? '';

  if (right.every(isInitial)) return within('plain');
  if (left.length > 1 && left.some(isInitial)) return between('plain');
  if (/^\p{Ll}/u.test(last) && isParticle(last)) return within('plain');
  const isAllGiven = right.every(isForename);
  if (standsAlone(before)) return isAllGiven ? within('open') : between('likely');

  const opensWithGiven = left.length > 1 && isGivenName(left[0]);
  if (isInitial(last)) return within(opensWithGiven ? 'open' : 'plain');
  if (core.length === 1 && !opensWithGiven) {
    if (isAllGiven) return within(right.length === 1 ? 'plain' : 'likely');
    return within(right.length === 1 ? 'likely' : 'open');
  }
  if (right.slice(0, -1).some(isInitial)) return between('likely');
  if (isAllGiven && !opensWithGiven) return within('likely');
  if (right.length > 1) return between(opensWithGiven && !isAllGiven ? 'likely' : 'open');
  if (standsAlone(after)) return between('likely');
  const isFamily = isAllGiven || (!opensWithGiven && (core.length === 2 || / [yie] /.test(before)));
  return isFamily ? within('open') : between('open');
}

/** What the comma does in a column of this habit, and whether that is worth a warning. */
export function decideComma(
  { stands, is }: Verdict,
  habit: CommaHabit | undefined,
): { stands: CommaHabit; isDoubtful: boolean } {
  if (is === 'plain' || stands === habit) return { stands, isDoubtful: false };
  if (is === 'open') return { stands: habit ?? stands, isDoubtful: habit === undefined };
  return { stands: habit === 'between' ? habit : stands, isDoubtful: habit !== undefined };
}
