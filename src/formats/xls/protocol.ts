// What the converter's process is told, and what it answers.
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
  heap: 224 * MEBIBYTE,
  milliseconds: 15_000,
} as const;

/** Each line of the output is JSON: a worksheet's name, or an array of its next rows. */
export const BATCH_ROWS = 300;
