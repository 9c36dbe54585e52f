// Hours, days and months as the library's clocks show them. None has a fixed length.
import { DAY, MINUTE, type Instant } from './clock.js';

export type Unit = 'hour' | 'day' | 'month';

export interface Period {
  /** "2026-03-29 08:00", "2026-03-29" or "2026-03". */
  name: string;
  /** Such as "GMT+05:30". It tells apart the two hours of one name when daylight saving ends. */
  offset: string;
  start: Instant;
  /** The next one's start. */
  end: Instant;
}

/** Every zone's offset, and every change of it, is a whole number of these. */
const STEP = 15 * MINUTE;
const LONGEST: Record<Unit, number> = { hour: 4 * STEP, day: 2 * DAY, month: 32 * DAY };
const NAME_LENGTH = { day: 'YYYY-MM-DD'.length, month: 'YYYY-MM'.length };

export interface Periods {
  /** The one that an instant falls in. */
  around(unit: Unit, instant: Instant): Period;
  /** `count` in a row, oldest first, of which the last holds the instant. */
  upTo(unit: Unit, count: number, instant: Instant): Period[];
}

export function createPeriods(timeZone: string): Periods {
  const clock = new Intl.DateTimeFormat('en', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    hourCycle: 'h23',
    timeZoneName: 'longOffset',
  });

  function read(unit: Unit, instant: Instant): Pick<Period, 'name' | 'offset'> {
    const parts = clock.formatToParts(instant).map(({ type, value }) => [type, value] as const);
    const { year, month, day, hour, timeZoneName: offset = '' } = Object.fromEntries(parts);
    const name = `${year}-${month}-${day} ${hour}:00`;
    return { name: unit === 'hour' ? name : name.slice(0, NAME_LENGTH[unit]), offset };
  }

  function around(unit: Unit, instant: Instant): Period {
    const inside = Math.floor(instant / STEP) * STEP;
    const here = read(unit, inside);
    const start = lastAlike(inside, inside - LONGEST[unit], isAlike);
    const end = lastAlike(inside, inside + LONGEST[unit], isAlike) + STEP;
    return { ...read(unit, start), start, end };

    function isAlike(other: Instant): boolean {
      const { name, offset } = read(unit, other);
      return name === here.name && (unit !== 'hour' || offset === here.offset);
    }
  }

  return {
    around,

    upTo(unit, count, instant) {
      const periods: Period[] = [];
      while (periods.length < count) {
        periods.unshift(around(unit, periods[0] ? periods[0].start - 1 : instant));
      }
      return periods;
    },
  };
}

/** Binary search for the step that is furthest towards `outside` and still alike. */
function lastAlike(inside: Instant, outside: Instant, isAlike: (at: Instant) => boolean): Instant {
  while (Math.abs(outside - inside) > STEP) {
    const middle = inside + Math.trunc((outside - inside) / STEP / 2) * STEP;
    if (isAlike(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}
