import type { Language } from '../../base/languages.js';
import { periodWriter } from '../../platform/messages/format.js';

/** These have no short names for the months, or write them too long for a phone's chart. */
const IN_DIGITS: Language[] = ['ar', 'pt'];

export function tickWriter(
  language: Language,
  style: Intl.DateTimeFormatOptions,
): (period: string) => string {
  const isLong = style.month && (style.day ?? style.year) && IN_DIGITS.includes(language);
  return periodWriter(language, isLong ? { ...style, month: 'numeric' } : style);
}
