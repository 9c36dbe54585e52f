import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOUR } from '../../base/clock.js';
import { checkSchedule, nextRun } from './schedule.js';

test.each([
  ['later today', 'Asia/Kathmandu', '2026-01-10T19:00Z', '2026-01-10T20:45Z'],
  ['tomorrow, once it has come', 'UTC', '2026-01-10T02:30Z', '2026-01-11T02:30Z'],
  ['late when the clocks skip it', 'Europe/Berlin', '2026-03-28T12:00Z', '2026-03-29T01:30Z'],
  ['the first of a repeated hour', 'Europe/Berlin', '2026-10-24T12:00Z', '2026-10-25T00:30Z'],
  ['not the second as well', 'Europe/Berlin', '2026-10-25T01:10Z', '2026-10-26T01:30Z'],
])('02:30 is %s', (_, zone, after, expected) => {
  expect(nextRun({ dailyAt: '02:30' }, Date.parse(after), zone)).toBe(Date.parse(expected));
});

test('in any zone, the next run is at that time on the wall, within a day', () => {
  const zones = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const instants = fc.integer({ min: Date.UTC(2025, 0), max: Date.UTC(2030, 0) });
  const property = fc.property(zones, instants, (timeZone, after) => {
    const next = nextRun({ dailyAt: '07:15' }, after, timeZone);
    expect(new Date(next).toLocaleTimeString('en-GB', { timeZone })).toBe('07:15:00');
    expect(next - after).toBeGreaterThan(0);
    expect(next - after).toBeLessThanOrEqual(26 * HOUR);
  });
  fc.assert(property, { seed: 1 });
});

test.each([{ dailyAt: '2:30' }, { dailyAt: '24:00' }, { everyMs: 0 }])('%o is refused', (when) => {
  expect(() => checkSchedule(when)).toThrow(/Not a schedule/);
});
