import { DAY, HOUR, MINUTE, type Instant } from '../../base/clock.js';

/** So many failures are followed by a wait of 1, 2, 4… minutes. Then the hourly run takes over. */
export const QUICK_RETRIES = 5;
export const LONGEST_WAIT = DAY - HOUR / 2;
const HOURLY_FOR = 3 * DAY;

/** The long waits end half an hour early, so that an hourly run does not just miss them. */
export function nextAttempt(failures: number, queuedAt: Instant, now: Instant): Instant {
  if (failures <= QUICK_RETRIES) return now + MINUTE * 2 ** (failures - 1);
  return now + (now - queuedAt < HOURLY_FOR ? HOUR / 2 : LONGEST_WAIT);
}
