// Letters that Unicode does not decompose, though people type them as their plain neighbours.
// prettier-ignore
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ð: 'd', þ: 'th', ħ: 'h', ı: 'i', ŋ: 'n', ς: 'σ',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

// Accents, and the optional vowel points of Hebrew and Arabic. The marks of Indic scripts and kana
// make different letters, so they stay.
const ACCENT = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\ufe20-\ufe2f]/gu;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const NOT_ASCII = /[^ -~]/;

/** The form in which text is compared: without case, accents, width or invisible characters. */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENT, '')
    .replace(INVISIBLE, '')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}
