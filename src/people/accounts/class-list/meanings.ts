import { fold } from '../../../base/text/fold.js';
import { HEADINGS, MEANINGS, MORE_HEADINGS, OTHER_WORDS } from './headings.js';

export type Meaning = (typeof MEANINGS)[number] | keyof typeof MORE_HEADINGS;

/** Without case, accents, punctuation, or a remark in brackets. */
export function headingKey(heading: string): string {
  return fold(heading.replace(/\([^()]*\)/g, '')).replace(/[^\p{L}\p{M}\p{N}]/gu, '');
}

const LISTS = [
  ...Object.values(HEADINGS).flatMap((language) =>
    language.split('|').map((headings, i) => [MEANINGS[i], headings] as [Meaning, string]),
  ),
  ...(Object.entries(MORE_HEADINGS) as [Meaning, string][]),
];

/** Every known heading, with its meaning. */
export const KNOWN_HEADINGS = LISTS.flatMap(([meaning, headings]) =>
  headings.split(',').map((heading) => [headingKey(heading), meaning] as const),
).filter(([key]) => key);

const BY_KEY = new Map(KNOWN_HEADINGS);

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > 80) return undefined;
  // "Vorname / First name"
  const known = [heading, ...heading.split(' / ')].map((one) => BY_KEY.get(headingKey(one)));
  return known.find(Boolean) ?? (OTHER_WORDS.test(fold(heading)) ? 'other' : undefined);
}

/** Whether it names a field. The other headings are too like names and values to mark a header. */
export function isFieldHeading(heading: string): boolean {
  const meaning = meaningOf(heading);
  return meaning !== undefined && meaning !== 'other' && meaning !== 'status';
}
