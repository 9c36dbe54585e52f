import type { Closures } from '../../base/calendar.js';
import { Invalid } from '../../base/errors.js';
import { firstCharacters } from '../../base/text/clean.js';
import { asciiDigits } from '../../base/text/digits.js';
import { readYearFirstDay } from '../../base/typed-day.js';

type Holiday = Closures['holidays'][number];

const DATE = /(?<!\d)\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)/g;
const TO =
  'to|until|till|through|bis|hasta|au|até|sampai|hingga|s/d|s\\.d\\.|إلى|الى|حتى|부터|至|到';
const THROUGH = new RegExp(String.raw`^\s*(?:\p{Pd}+|\.{2,}|~|${TO}|al?|à)\s*$`, 'iu');
const PART_OF_A_DATE = new RegExp(String.raw`\d[-/.]\d|^\W*(?:${TO}|\p{Pd})\s*\d`, 'u');

/** A day or two on each line, and any name: "2026-12-21 to 2027-01-03 Christmas". */
export function readHolidays(text: string): Holiday[] {
  const lines = text.split('\n').map((line) => asciiDigits(line.normalize('NFKC')).trim());
  const holidays = lines.filter(Boolean).map(readLine);
  return holidays.sort((a, b) => a.from.localeCompare(b.from));
}

function readLine(line: string): Holiday {
  const refusal = (problem: string) =>
    new Invalid(
      `lending.rules.holiday.${problem}`,
      { line: firstCharacters(line, 80) },
      'holidays',
    );
  const days = (line.match(DATE) ?? []).map(readYearFirstDay);
  const [before = '', ...others] = line.split(DATE);
  const after = others.at(-1) ?? '';
  const [from, to] = [days[0], days.at(-1)];
  // Two days with no dash or "to" may be a list, which must not close all the days between.
  const isList = days.length > 2 || (days.length === 2 && !THROUGH.test(others[0] ?? ''));

  if (!from || !to || isList || [before, after].some((words) => PART_OF_A_DATE.test(words))) {
    throw refusal('unreadable');
  }
  if (to < from) throw refusal('backwards');
  return { from, to, name: `${before} ${after}`.replace(/^[\s:,]+|[\s:,]+$/g, '') };
}

export function writeHolidays(holidays: Holiday[]): string {
  const lines = holidays.map(({ from, to, name = '' }) =>
    `${from === to ? from : `${from} – ${to}`} ${name}`.trim(),
  );
  return lines.join('\n');
}
