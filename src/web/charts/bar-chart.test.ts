import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPeriods } from '../../base/periods.js';
import { seriesOf } from '../../base/series.js';
import { loadMessages } from '../../platform/messages/translator.js';
import { barChart } from './bar-chart.js';

const t = loadMessages();
const days = createPeriods('UTC').upTo('day', 3, Date.parse('2026-03-02T10:00Z'));
const chartOf = (counts) => barChart(t, seriesOf('day', days, counts), { scope: '', csvPath: '' });

test('bars stand on zero, as tall as their share of the scale', () => {
  const { bars, lines, peak } = chartOf([0, 15, 5]);

  expect(lines.map(({ value }) => value)).toEqual([0, 5, 10, 15]);
  expect(bars.map(({ box }) => [box.y, box.height])).toEqual([
    ['100%', '0%'],
    ['0%', '100%'],
    ['66.67%', '33.33%'],
  ]);
  expect(peak.label).toMatch(/^Sunday,? 1 March$/);
});

test('the scale has a few whole values, and holds the highest bar', () => {
  const holds = fc.property(fc.nat(10_000_000), (highest) => {
    const values = chartOf([highest]).lines.map(({ value }) => value);
    expect(values.every(Number.isInteger)).toBe(true);
    expect(values.at(-1)).toBeGreaterThanOrEqual(Math.max(1, highest));
    expect(values.length).toBeLessThanOrEqual(5);
  });
  fc.assert(holds, { seed: 5, examples: [[0], [1], [4], [5]] });
});
