// The codes of what has no ISBN. Each has one stored form: an EAN's 13 or 8 digits, a UPC's 12, and
// an ISSN with its hyphen.
import { checkDigit10, checkDigit13 } from './isbn.js';
import { plainCode, retypedCodes } from './scanned-code.js';

export type CodeReading =
  { ok: true; code: string } | { ok: false; problem: 'shape' | 'checkDigit' | 'isIsbn' };

const LABEL = /^(?:[EP]-?)?(ISSN|EAN|UPC|GTIN)(?:[- ]?(?:13|8|A|L)(?=[\s:]))?:?\s*/;
const REMARK = /\s*\([^()]*\)$/;
const PUNCTUATION = /[\s\p{Pd}−.="'+>]/gu;
const PRINTED_ISSN = /^\d{4}[\p{Pd}−]\d{3}[\dX]$/u;
/** A scanner may also send the 2 or 5 digits beside the barcode: an issue's number, or a price. */
const LONG = /^(\d{12,13})(?:\d{2}|\d{5})?$/;
const LONGEST = 60;

const WRONG_DIGIT = { ok: false, problem: 'checkDigit' } as const;

export function readProductCode(typed: string): CodeReading {
  const text = plainCode(typed.slice(0, LONGEST)).toUpperCase().trim().replace(REMARK, '');
  const label = LABEL.exec(text)?.[1];
  const printed = text.replace(LABEL, '');
  const digits = printed.replace(PUNCTUATION, '');
  if (Number(digits) === 0 || typed.length > LONGEST) return { ok: false, problem: 'shape' };

  if (/^\d{7}[\dX]$/.test(digits)) {
    const saysIssn = label ? label === 'ISSN' : PRINTED_ISSN.test(printed);
    if (!saysIssn && isEan(digits)) return { ok: true, code: digits };
    const code = issnOf(digits.slice(0, 7));
    return (saysIssn || !label) && code.at(-1) === digits.at(-1) ? { ok: true, code } : WRONG_DIGIT;
  }

  const main = LONG.exec(digits)?.[1];
  if (!main) return { ok: false, problem: 'shape' };
  // Also one that has lost a digit, which would pass as a UPC one time in ten.
  if (/^97[89]/.test(main)) return { ok: false, problem: 'isIsbn' };
  if (!isEan(main)) return WRONG_DIGIT;
  const ean = main.padStart(13, '0');
  const code = ean.startsWith('977') ? issnOf(ean.slice(3, 10)) : ean.replace(/^0(?!97[89])/, '');
  return { ok: true, code };
}

/** The code in a scan. `isRetyped` is set if it is one only on another keyboard layout. */
export function scannedProductCode(
  scanned: string,
): { code: string; isRetyped?: true } | undefined {
  const own = readProductCode(scanned);
  if (own.ok) return { code: own.code };
  const meant = retypedCodes(scanned)
    .map(readProductCode)
    .find((reading) => reading.ok);
  return meant && { code: meant.code, isRetyped: true };
}

/** For a text that should have been an ISBN. Eight bare digits are as likely part of one. */
export function codeInPlaceOfIsbn(typed: string): string | undefined {
  const reading = /^\s*\d{8}\s*$/.test(typed) ? undefined : readProductCode(typed);
  return reading?.ok ? reading.code : undefined;
}

/** All issues of a magazine share it. */
export const isIssn = (code: string | null | undefined): boolean => code?.[4] === '-';

/** One ISSN in ten is also an EAN-8, and is stored as that if it was typed without its hyphen. */
export function storedForms(code: string): string[] {
  if (code.length > 9) return [code];
  const bare = code.replace('-', '');
  return [bare, `${bare.slice(0, 4)}-${bare.slice(4)}`];
}

function isEan(digits: string): boolean {
  return checkDigit13(digits.slice(0, -1).padStart(12, '0')) === digits.at(-1);
}

function issnOf(stem: string): string {
  return `${stem.slice(0, 4)}-${stem.slice(4)}${checkDigit10(`00${stem}`)}`;
}
