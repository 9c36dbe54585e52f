// What the converter's process and its parent agree on. Each line of its output is JSON: a
// worksheet's name, or an array of that worksheet's next rows.
import { MEBIBYTE } from '../sheet.js';

/** The exit code for each key of a refusal. A process that is killed was past a limit. */
export const REFUSALS = {
  'sheets.damaged': 10,
  'sheets.password': 11,
  'sheets.document': 12,
  'sheets.tooComplex': 13,
} as const;

export const CONVERTER_LIMITS = {
  input: 32 * MEBIBYTE,
  output: 48 * MEBIBYTE,
  memory: 320 * MEBIBYTE,
  heap: 256 * MEBIBYTE,
  milliseconds: 10_000,
} as const;
