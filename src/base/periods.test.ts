import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HOUR } from './clock.js';
import { createPeriods } from './periods.js';

const hoursIn = ({ start, end }) => (end - start) / HOUR;
const around = (zone, unit, time) => createPeriods(zone).around(unit, Date.parse(time));

test.each([
  ['Europe/Zurich', '2026-03-29T12:00Z', 23],
  ['Europe/Zurich', '2026-10-25T12:00Z', 25],
  ['Australia/Lord_Howe', '2026-04-05T02:00Z', 24.5],
  // Here the clocks skip midnight itself.
  ['America/Havana', '2026-03-08T16:00Z', 23],
])('the day in %s at %s has %d hours', (zone, time, hours) => {
  expect(hoursIn(around(zone, 'day', time))).toBe(hours);
});

test.each([
  ['Asia/Kolkata', '2026-03-02 15:00', '2026-03-02T09:30Z'],
  ['Asia/Kathmandu', '2026-03-02 15:00', '2026-03-02T09:15Z'],
  ['America/St_Johns', '2026-03-02 06:00', '2026-03-02T09:30Z'],
])('an hour in %s begins when its own clocks strike', (zone, name, start) => {
  expect(around(zone, 'hour', '2026-03-02T10:00Z')).toMatchObject({
    name,
    start: Date.parse(start),
  });
});

test('periods adjoin, end with the instant, and begin where their name does', () => {
  const zone = fc.constantFrom(...Intl.supportedValuesOf('timeZone'));
  const unit = fc.constantFrom('hour', 'day', 'month');
  const instant = fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2030, 0) });

  const holds = fc.property(zone, unit, instant, (timeZone, unit, instant) => {
    const periods = createPeriods(timeZone).upTo(unit, 4, instant);
    const shown = new Intl.DateTimeFormat('sv', {
      timeZone,
      dateStyle: 'short',
      timeStyle: 'short',
    });

    expect(periods[3].start <= instant && instant < periods[3].end).toBe(true);
    expect(periods.slice(1).map((p) => p.start)).toEqual(periods.slice(0, -1).map((p) => p.end));
    expect(new Set(periods.map(({ name, offset }) => name + offset)).size).toBe(4);
    for (const { name, start, end } of periods) {
      expect(shown.format(start)).toContain(name.replace(/:00$/, ''));
      expect(shown.format(end - 1)).toContain(name.replace(/:00$/, ''));
    }
  });
  fc.assert(holds, { seed: 5, numRuns: 150 });
});
