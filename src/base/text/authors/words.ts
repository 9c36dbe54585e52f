// The kinds of word that a name is made of.
import { isGivenName } from './known-names.js';

const SUFFIXES = String.raw`(?:Jr|Sr|II|III|IV|Ph\.? ?D|M\.D|Ed\.D|Esq|S\.J|O\.P|Inc|Ltd|LLC)\.?`;
// Not the initials of "Watson, S.J.".
const SUFFIX_WITHIN = new RegExp(`(?<=[^,]) ${SUFFIXES}(?=,|$)`, 'gi');
export const SUFFIX = new RegExp(`^${SUFFIXES}$`, 'i');
export const HONORIFIC = /^(?:Sir|Dame|Lord|Lady|Saint|Dr|Prof|Rev|Mrs?)\.?$/;
export const LIFE_DATES = /^(?:(?:b|d|ca|fl)\.? ?)?\d{3,4}\??(?: ?[-–] ?(?:\d{3,4}\??)?)?\.?$/;
export const UNSPACED = /^[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}·・ー ]+$/u;
export const REMARK = / ?\([^()]*\)/g;

const INITIAL = /^-?\p{Lu}\.?$/u;
const PARTICLE =
  /^(?:d[aeiou]|de[lnr]|della|d[ao]s|du|l[aeo]s?|v[ao]n|te[nr]|zu|al|el|bin|ibn|st\.?|mac)$/i;
const BODY =
  /\b(?:association|society|institute?|university|college|council|committee|department|ministry|museum|library|company|foundation|editors|publishing|inc|ltd|verlag|verein|ministerio|universidad)\b/i;
/** These are family names too. */
const BODY_OR_FAMILY = /\b(?:church|press|staff)\b/i;

export const isInitial = (word = ''): boolean => INITIAL.test(word);
export const isParticle = (word = ''): boolean => PARTICLE.test(word);
export const isForename = (word = ''): boolean => isInitial(word) || isGivenName(word);

/** "M.P.Orlov (Kyiv), Jr." has the words "M.", "P." and "Orlov". */
export function wordsOf(name: string): string[] {
  return (
    name
      .replace(REMARK, '')
      .replace(SUFFIX_WITHIN, '')
      .match(/[^ ,.]+\.?/g) ?? []
  );
}

/** Two words or more, none of which is a common word in lower case. */
export function isWholeName(text: string): boolean {
  if (UNSPACED.test(text)) return text.trim().length > 1;
  const words = wordsOf(text).filter((word) => !isParticle(word) || isGivenName(word));
  return words.length > 1 && words.every((word) => /^-?(?:[dl]['’])?[\p{Lu}\p{Lo}]/u.test(word));
}

export function namesABody(text: string): boolean {
  const bare = text.replace(REMARK, '');
  if (BODY.test(bare)) return true;
  if (!BODY_OR_FAMILY.test(bare)) return false;
  // "Ann Church" and "Church, Ann" are a person, "First Baptist Church" is none.
  const words = wordsOf(bare);
  const at = words.findIndex((word) => BODY_OR_FAMILY.test(word));
  const isFiled = new RegExp(`(?:^|, |& |and )${BODY_OR_FAMILY.source},`, 'i').test(bare);
  return !isFiled && !isForename(words[at - 1]);
}

/** A separator inside brackets, as in "Ann Lee (Leeds, York)", separates nothing. */
export function outsideBrackets(separator: string): RegExp {
  return new RegExp(`(?:${separator})(?![^()]{0,80}\\))`, 'u');
}

export const COMMA = outsideBrackets('[,，،]');

export function piecesOf(text: string): string[] {
  return text
    .split(COMMA)
    .map((piece) => piece.trim())
    .filter(Boolean);
}
