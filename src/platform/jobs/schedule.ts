import { DAY, HOUR, MINUTE, SECOND, type Instant } from '../../base/clock.js';
import type { Schedule } from './job.js';

function offsetAt(instant: Instant, timeZone: string): number {
  const text = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(
    instant,
  );
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  return sign === '-' ? -size : size;
}

/** Where daylight saving repeats a time, this is the first; a skipped time moves on by the gap. */
function instantOf(wallTime: number, timeZone: string): Instant {
  const byOldOffset = wallTime - offsetAt(wallTime - DAY, timeZone);
  const byNewOffset = wallTime - offsetAt(wallTime + DAY, timeZone);
  const fits = (instant: Instant) => instant + offsetAt(instant, timeZone) === wallTime;
  return [byOldOffset, byNewOffset].find(fits) ?? byOldOffset;
}

export function checkSchedule(when: Schedule): void {
  const valid =
    'everyMs' in when ? when.everyMs > 0 : /^([01]\d|2[0-3]):[0-5]\d$/.test(when.dailyAt);
  if (!valid) throw new RangeError(`Not a schedule: ${JSON.stringify(when)}`);
}

export function nextRun(when: Schedule, after: Instant, timeZone: string): Instant {
  if ('everyMs' in when) return after + when.everyMs;
  const midnight = Math.floor((after + offsetAt(after, timeZone)) / DAY) * DAY;
  const timeOfDay = Date.parse(`1970-01-01T${when.dailyAt}Z`);
  for (let wallTime = midnight + timeOfDay; ; wallTime += DAY) {
    const instant = instantOf(wallTime, timeZone);
    if (instant > after) return instant;
  }
}
