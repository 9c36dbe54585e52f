import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillBatch } from './batch.js';
import { labelsPerSheet, SHEETS } from './sheets.js';

test('from any position, the batches hold each label once and in order, with no gap', async () => {
  const given = [fc.constantFrom(...SHEETS), fc.nat(), fc.integer({ min: 1, max: 2000 })];

  const holds = fc.asyncProperty(...given, async (sheet, skip, total) => {
    const blanks = skip % labelsPerSheet(sheet);
    const names = Array.from({ length: total }, (_, i) => String(i));
    const source = {
      total,
      read: async (offset, limit) => names.slice(offset, offset + limit),
      draw: async (name) => ({ lines: [name] }),
    };

    const batches = [];
    while (!batches.at(-1)?.isLast) {
      batches.push(await fillBatch({ sheet, start: blanks + 1 }, batches.length + 1, source));
    }
    const sheets = batches.flatMap((batch) => batch.sheets);

    expect(sheets.flat().map((label) => label?.lines[0])).toEqual([...Array(blanks), ...names]);
    expect(sheets.slice(0, -1).every(({ length }) => length === labelsPerSheet(sheet))).toBe(true);
    expect(sheets).toHaveLength(batches[0].sheetCount);
  });
  await fc.assert(holds, { seed: 7, numRuns: 40 });
});
