// Works out how a column writes its names, from all its cells.
import type { CommaHabit } from './comma.js';
import { isGivenName } from './known-names.js';
import { verdictsOn, type Convention } from './list.js';
import { partsByCapitals } from './person.js';
import { runsOf } from './role-marks.js';
import { bracketedItems, cutAtAnd, segmentsOf } from './separators.js';

export interface Survey {
  add(cell: string): void;
  convention(): Convention;
}

const SIMPLE = /^[\p{L} '’-]+$/u;
const LONGEST = 500;
/** A prolific author counts once, as far as this much memory goes. */
const REMEMBERED = 50_000;

export function surveyNames(): Survey {
  const seen = new Set<string>();
  const votes = { within: 0, between: 0, open: 0, and: 0 };
  const plain = { all: 0, givenFirst: 0, givenLast: 0, capitals: 0 };

  function countPlain(name: string): void {
    const words = name.split(' ');
    if (words.length < 2) return;
    plain.all += 1;
    if (partsByCapitals(name)) plain.capitals += 1;
    const isFirst = isGivenName(words[0]);
    const isLater = words.slice(1).some(isGivenName);
    if (isFirst && !isGivenName(words.at(-1))) plain.givenFirst += 1;
    else if (isLater && !isFirst) plain.givenLast += 1;
  }

  function count(text: string): void {
    const { parts } = cutAtAnd(text);
    if (parts.length > 1) votes.and += 1;
    if (!/[,，،]/.test(text)) return parts.forEach(countPlain);
    const verdicts = verdictsOn(text);
    for (const { stands, is } of verdicts) {
      if (is !== 'open') votes[stands] += 1;
      else if (stands === 'between') votes.open += 1;
    }
    if (verdicts[0]?.stands === 'between') text.split(/, ?/).forEach(countPlain);
  }

  function commas(): CommaHabit | undefined {
    const { within, between, open } = votes;
    if (within > 5 * between && 2 * within >= plain.givenFirst) return 'within';
    const lists = between + open;
    const isSeen = between > 0 || open > 2 || plain.givenFirst > 2 * open;
    return lists > 5 * within && isSeen ? 'between' : undefined;
  }

  return {
    add(cell) {
      const text = cell.trim();
      if (!text || text.length > LONGEST || seen.has(text)) return;
      if (seen.size < REMEMBERED) seen.add(text);
      if (SIMPLE.test(text)) return count(text);
      for (const segment of bracketedItems(text) ?? segmentsOf(text)) {
        for (const run of runsOf(segment.trim(), [])) count(run.text);
      }
    },

    convention() {
      const { all, givenFirst, givenLast, capitals } = plain;
      const leansLast = givenLast > givenFirst && 10 * givenLast >= all;
      const isFamilyFirst = leansLast && givenLast > 1 + 5 * givenFirst;
      const hasFamilyInCapitals = capitals > 1 && 2 * capitals > all;
      return {
        commas: commas(),
        joinsByAnd: votes.and > 1,
        isFamilyFirst,
        hasFamilyInCapitals,
        isOrderOpen: leansLast && givenLast > 1 && !isFamilyFirst && !hasFamilyInCapitals,
      };
    },
  };
}
