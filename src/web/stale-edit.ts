import { createHash } from 'node:crypto';
import { cleanText } from '../base/text/clean.js';
import type { FormValues } from './forms.js';

export interface Difference {
  field: string;
  saved: string;
  yours: string;
}

function mark(field: string, value: string): string {
  return createHash('sha256')
    .update(`${field}\n${cleanText(value)}`)
    .digest('hex')
    .slice(0, 10);
}

/** For a hidden field: what the form first held, so that a later merge knows what was typed over. */
export function marksOf(values: FormValues): string {
  return Object.entries(values)
    .map(([field, value]) => mark(field, value))
    .join(' ');
}

/**
 * The form for a second try after someone else saved first: this person's changes, over the saved
 * record. Saving it undoes nothing of the other's but what both of them changed.
 */
export function mergeEdits(
  saved: FormValues,
  typed: FormValues,
  marks = '',
): { values: FormValues; differences: Difference[] } {
  const first = new Set(marks.split(' '));
  const values = { ...typed };
  const differences: Difference[] = [];

  for (const [field, savedValue] of Object.entries(saved)) {
    const yours = cleanText(typed[field] ?? savedValue);
    if (yours !== savedValue) differences.push({ field, saved: savedValue, yours });
    values[field] = first.has(mark(field, yours)) ? savedValue : yours;
  }
  return { values, differences };
}
