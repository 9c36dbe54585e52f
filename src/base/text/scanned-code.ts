import { asciiDigits, digitsFrom } from './digits.js';
import { onOtherLayouts } from './keyboard-layouts.js';

/** The records that a code stands for. Several mean that it is ambiguous. */
export interface Match<T> {
  found: T[];
  /** Set if they were found only by undoing another keyboard layout: the code that was meant. */
  retyped?: string;
}

const LONGEST = 100;
const CODABAR = /^(?:[A-D]([\d$:/.+-]{4,})[A-D]|(\d{4,}))$/i;
const START_AND_STOP = [...'ABCD'];
/** Arabic-Indic, Persian and full-width, in which a code may have been stored. */
const ZEROS = [...'٠۰０'];
const PRINTED_CODE = /^(?=.*\d)[a-z\d][a-z\d./-]*[a-z\d]$/i;

/** One word with a digit in it, which is more likely a label or a card than a name or a title. */
export const isLikeACode = (text: string): boolean => /^(?=.*\p{Nd})\S+$/u.test(text);

/** Without what an input method adds: width, other scripts' digits and marks of direction. */
export function plainCode(scanned: string): string {
  return asciiDigits(scanned.normalize('NFKC')).replace(/\p{Cf}/gu, '');
}

/** The codes that a scanner may have meant, if it is set to another layout than the computer. */
export function retypedCodes(scanned: string): string[] {
  return onOtherLayouts(asciiDigits(scanned)).filter((code) => PRINTED_CODE.test(code));
}

/** For a scan that found nothing: the code that it looks like on another keyboard layout. */
export function garbledCode(scanned: string): string | undefined {
  if (PRINTED_CODE.test(plainCode(scanned))) return undefined;
  const digitsIn = (code: string) => code.replace(/\D/g, '').length;
  const codes = retypedCodes(scanned).filter((code) => digitsIn(code) >= 3);
  return codes.sort((a, b) => digitsIn(b) - digitsIn(a))[0];
}

/** How a code may be stored, in ranks: the likeliest first, and those of one rank equally so. */
export function codeSpellings(scanned: string): string[][] {
  if (scanned.length > LONGEST) return [[scanned]];
  const plain = plainCode(scanned);
  const capsLocked = plain.replace(/[a-z]/gi, (one) =>
    one < 'a' ? one.toLowerCase() : one.toUpperCase(),
  );
  const cases = [scanned, plain, plain.toUpperCase(), plain.toLowerCase(), capsLocked];
  const ranks = [...new Set(cases)].map((code) => [code]);
  ranks.push(ZEROS.map((zero) => digitsFrom(zero, plain)));

  // One scanner sends Codabar's start and stop letters, and another leaves them off.
  const [, between, bare = between] = CODABAR.exec(plain) ?? [];
  if (!bare) return ranks;
  const lettered = START_AND_STOP.flatMap((a) => START_AND_STOP.map((b) => a + bare + b));
  return [...ranks, [bare], [...lettered, ...lettered.map((code) => code.toLowerCase())]];
}

/** Finds what a scanned or typed code stands for. A code that is stored exactly so always wins. */
export async function findByCode<T>(
  scanned: string,
  withCodes: (codes: string[]) => Promise<T[]>,
  codeOf: (record: T) => string | null,
): Promise<Match<T>> {
  const exact = await withCodes([scanned]);
  if (exact.length > 0) return { found: exact };

  const own = codeSpellings(scanned);
  const retyped = retypedCodes(scanned).map(codeSpellings);
  const records = await withCodes([...new Set([own, ...retyped].flat(2))]);
  const best = (ranks: string[][]): T[] =>
    ranks
      .map((rank) => records.filter((record) => rank.includes(codeOf(record) ?? '')))
      .find((some) => some.length > 0) ?? [];

  const found = best(own);
  if (found.length > 0) return { found };
  const meant = [...new Set(retyped.flatMap(best))];
  return { found: meant, retyped: meant[0] && (codeOf(meant[0]) ?? undefined) };
}
