// Follows what a camera sees. A book that stays in view counts once, whichever of its codes can be
// read at the moment, or it would be lent and taken back in turn.
import { bestOf, isFinal, isPartOf, rankOf } from './camera-choice.js';

const FORGET_AFTER = 8000;
/** Of a longer wait between two looks, the rest is a pause: the device slept, or was busy. */
const LONGEST_LOOK = 2000;
/** The looks that a better code is given to come into focus: one for each tilt, and the first. */
const PATIENCE = 6;

/** @param earlier  the `memory()` of the page before this one */
export function createTracker(prefers, earlier = []) {
  /** The codes that are dealt with, and when each was seen. One that was entered has its rank. */
  const known = new Map(earlier.map(([text, { rank }]) => [text, { rank }]));
  /** The looks since a new code came into view. */
  let looks = [];
  let lastLook;

  const rankIn = (code) => rankOf(code, prefers);
  const isKnown = (code) =>
    [...known.keys()].some((text) => text === code.text || isPartOf(code, text));

  function remember(codes, at) {
    for (const { text } of codes) known.set(text, { ...known.get(text), at });
  }

  function forgetOld(now) {
    const pause = Math.max(0, now - (lastLook ?? now) - LONGEST_LOOK);
    lastLook = now;
    for (const [text, entry] of known) {
      // The time for which the camera was off or paused does not count.
      entry.at = entry.at === undefined ? now : entry.at + pause;
      if (now - entry.at > FORGET_AFTER) known.delete(text);
    }
  }

  /** Takes the codes of one look, and gives the text to enter, if there is one. */
  function see(codes, now) {
    forgetOld(now);
    remember(codes.filter(isKnown), now);
    looks.push(codes);
    const seen = looks.flat();
    const best = bestOf(seen, prefers);
    const rank = Math.min(...best.map(rankIn));
    // A label that came into focus only after the ISBN beside it was entered.
    const isLate = codes.some(({ text }) => known.get(text)?.rank > rank);
    const fresh = isLate ? undefined : best.find((code) => !isKnown(code));
    if (fresh && !isFinal(fresh, prefers) && looks.length < PATIENCE) return undefined;

    looks = [];
    const sameBook = seen.filter((code) => isLate || rankIn(code) > rank);
    remember(sameBook, now);
    if (fresh) known.set(fresh.text, { rank, at: now });
    return fresh?.text;
  }

  return { see, memory: () => [...known] };
}
