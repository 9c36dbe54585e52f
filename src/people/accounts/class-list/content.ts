// What a column's values look like, for a list whose headings are unknown or missing.
import { isGivenName } from '../../../base/text/authors/known-names.js';
import { isParticle, UNSPACED } from '../../../base/text/authors/words.js';

export type Content = 'email' | 'cardNumber' | 'group' | 'fullName' | 'namePart' | 'namePrefix';

const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;
const DATE = /^\d{1,4}[-./]\d{1,2}[-./]\d{1,4}|^(?:19|20)\d\d(?:[01]\d[0-3]\d)?$/;
const PHONE = /^(?:\+|0[1-9])[\d ()/-]{8,}$|^\(?\d{3}\)?[ -]\d{3,4}(?:[ -]\d{4})?$/;
const CARD = /^[\p{Lu}]{0,4}[-/]?\d[\dA-Z-]{2,19}$/u;
const CLASS =
  /^(?:\d{1,2}[ºª°]? ?[-./]? ?\p{L}{1,3}\d?|\p{L}{1,7} ?\d{1,2}\p{L}?|\d{1,2}[-/]\d{1,2})$/u;
const NAME = /^[\p{L}][\p{L}\p{M} ,.'’·・-]*$/u;
const SEX_OR_TICK =
  /^(?:[mfwvlpxkмж男女남여]|(?:fe)?male|boy|girl|männlich|weiblich|yes|no|y|n|ja|nein|true|false)$/i;

export function shareOf(values: string[], test: (value: string) => boolean): number {
  return values.filter(test).length / (values.length || 1);
}

export const startsWithGivenName = (text: string): boolean => isGivenName(text.split(/[ ,]/)[0]);

/** `values` are a column's filled cells. */
export function contentOf(values: string[]): Content | undefined {
  const most = (test: (value: string) => boolean): boolean => shareOf(values, test) >= 0.75;
  const mostMatch = (shape: RegExp): boolean => most((value) => shape.test(value));
  const distinct = new Set(values).size;

  if (values.length === 0 || mostMatch(DATE) || mostMatch(PHONE)) return undefined;
  if (mostMatch(SEX_OR_TICK)) return undefined;
  if (shareOf(values, (value) => EMAIL.test(value)) >= 0.5) return 'email';
  if (mostMatch(CLASS) && (values.length < 8 || distinct < values.length)) return 'group';
  if (mostMatch(CARD)) {
    const countsRows = values[0] === '1';
    return distinct === values.length && !countsRows ? 'cardNumber' : undefined;
  }
  if (!mostMatch(NAME)) return undefined;
  if (most((value) => /^\p{Ll}/u.test(value) && value.split(' ').every(isParticle)))
    return 'namePrefix';
  if (values.length > 3 && distinct <= values.length / 2 && !most(startsWithGivenName))
    return 'group';
  return shareOf(values, isWhole) > 0.6 ? 'fullName' : 'namePart';
}

function isWhole(name: string): boolean {
  if (UNSPACED.test(name))
    return name.length > 2 || (!/\p{sc=Hangul}/u.test(name) && name.length > 1);
  return name.split(/[ ,]+/).filter((word) => !isParticle(word)).length > 1;
}

/** Whether a first row, in which no heading is known, is like the rows under it. */
export function isLikeTheRest(first: string[], columns: string[][]): boolean {
  const shapes = [EMAIL, /\d/];
  const signs = first.flatMap((cell, column) => {
    const shape = shapes.find((one) => shareOf(columns[column] ?? [], (v) => one.test(v)) >= 0.75);
    return shape && cell ? shape.test(cell) : [];
  });
  if (signs.length > 0) return signs.filter(Boolean).length * 2 >= signs.length;
  // Of bare words, nothing tells. A heading among the people shows in the preview; a lost person does not.
  return true;
}
