import { DESCRIPTION, FACET, FIELD } from '../fields.js';
import { isFiller } from '../fillers.js';
import { isWithin, soundOf } from './slips.js';
import type { Word } from './typed.js';

/** How surely a typed word stands for one of the catalogue's. */
export const LIKENESS = {
  same: 1,
  joined: 0.95,
  form: 0.9,
  spelling: 0.85,
  slip: 0.8,
  beginning: 0.7,
  sound: 0.65,
  twoSlips: 0.55,
  /** Only another word of the same book can make this likely. */
  faint: 0.4,
} as const;

/** The letter that this search gives to a book's number in its series. */
export const SERIES_NUMBER = '#';

const WORTH: Record<string, number> = {
  [SERIES_NUMBER]: 1.1,
  [FIELD.title]: 1,
  [FIELD.author]: 0.95,
  [FIELD.series]: 0.95,
  [FACET.year]: 0.95,
  [FIELD.subtitle]: 0.85,
  [FIELD.tag]: 0.85,
  [DESCRIPTION]: 0.5,
};

export const worthOf = (field: string): number => WORTH[field] ?? 0.6;

/** Slips are sought only in these, which all readers see. */
export const NAMING_FIELDS: string[] = [
  FIELD.title,
  FIELD.subtitle,
  FIELD.author,
  FIELD.series,
  FIELD.tag,
  FIELD.publisher,
];

export const isNaming = ({ field }: { field: string }): boolean => NAMING_FIELDS.includes(field);

/** Whether the word may be a slip. A number or a single letter is taken as it is. */
export const canSlip = ({ term }: Word): boolean => term.length > 1 && !/\d/.test(term);

/** From 0, for another word, to 1. */
export function likeness(word: Word, term: string): number {
  const typed = word.term;
  if (typed === term) return LIKENESS.same;
  if (word.forms.includes(term)) return LIKENESS.form;
  if (!canSlip(word)) return 0;
  const { length } = typed;
  if (isWithin(1, typed, term)) {
    if (length < 3 || isFiller(typed)) return LIKENESS.faint;
    return soundOf(typed) === soundOf(term) ? LIKENESS.spelling : LIKENESS.slip;
  }
  if (isFiller(typed)) return 0;
  if (term.startsWith(typed)) return length < 3 ? LIKENESS.faint : LIKENESS.beginning;
  if (length < 4 || Math.abs(length - term.length) > 2) return 0;
  const sharesAnEnd = typed[0] === term[0] || typed.at(-1) === term.at(-1);
  if (!sharesAnEnd || !isWithin(typed[0] === term[0] ? 3 : 2, typed, term)) return 0;
  if (soundOf(typed) === soundOf(term)) return LIKENESS.sound;
  if (length < 5 || !isWithin(2, typed, term)) return 0;
  return length < 7 ? LIKENESS.faint : LIKENESS.twoSlips;
}
