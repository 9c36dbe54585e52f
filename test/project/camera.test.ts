import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createTracker } from '../../public/camera-tracker.js';

type Code = { text: string; format: string };

const LABEL = { text: 'B000001', format: 'code_128' };
const NEXT_LABEL = { text: 'B000002', format: 'code_128' };
const ISBN = { text: '9780306406157', format: 'ean_13' };
const UPC = { text: '036000291452', format: 'ean_13' };
const EAN_LABEL = { text: '2000000000015', format: 'ean_13' };
const QR = { text: 'LIB-7', format: 'qr_code' };
const LINK = { text: 'https://publisher.example/', format: 'qr_code' };
const ITF = { text: '31234000567890', format: 'itf' };
const ITF_PART = { text: '31234000', format: 'itf' };

/** What is in view for so many looks, of which there are five a second. */
const held = (looks: number, ...codes: Code[]): Code[][] => Array(looks).fill(codes);

function entered(looks: Code[][], tracker = createTracker('label'), from = 0): string[] {
  return looks.flatMap((codes, i) => tracker.see(codes, from + i * 200) ?? []);
}

test.each([
  ['label', [LINK, QR, UPC, ISBN, LABEL], [LABEL]],
  ['label', [ISBN, EAN_LABEL], [EAN_LABEL]],
  ['label', [LINK, QR, UPC, ISBN], [ISBN]],
  ['label', [QR], [QR]],
  ['label', [LINK], []],
  ['isbn', [LINK, QR, UPC, LABEL, ISBN], [ISBN]],
  ['isbn', [LABEL, UPC], [UPC]],
  ['isbn', [LINK, LABEL], []],
])('a field that prefers the %s takes the best of %j', (prefers, codes, best) => {
  expect(entered(held(20, ...codes), createTracker(prefers))).toEqual(best.map(({ text }) => text));
});

test.each([
  ['a label comes into focus', [held(3, ISBN), held(9, ISBN, LABEL)], [LABEL]],
  ['it comes too late', [held(9, ISBN), held(9, ISBN, LABEL), held(9, LABEL)], [ISBN]],
  ['the two take turns', [held(1, LABEL), held(3, ISBN), held(1, LABEL), held(9, ISBN)], [LABEL]],
  ['another copy follows', [held(9, ISBN, LABEL), held(9, ISBN, NEXT_LABEL)], [LABEL, NEXT_LABEL]],
  ['two books lie side by side', [held(9, LABEL, NEXT_LABEL)], [LABEL, NEXT_LABEL]],
  ['a book lies there for a minute', [held(300, LABEL)], [LABEL]],
  ['it is taken away and brought back', [held(1, LABEL), held(45), held(1, LABEL)], [LABEL, LABEL]],
  ['an ISBN is shown briefly', [held(1, ISBN), held(9)], [ISBN]],
  ['an ITF label is read in part', [held(2, ITF_PART), held(1, ITF), held(20, ITF_PART)], [ITF]],
])('each book is entered once when %s', (_case, looks, codes) => {
  expect(entered(looks.flat())).toEqual(codes.map(({ text }) => text));
});

test.each([
  ['is read at once', [[LABEL]], []],
  ['is blurred at first', [...held(9), [LABEL]], []],
  ['is then taken away and brought back', [...held(45), [LABEL]], [LABEL.text]],
])('a pause is no time away, when the book that lay there %s', (_case, looks, again) => {
  const tracker = createTracker('label');
  expect(entered(held(3, LABEL), tracker)).toEqual([LABEL.text]);
  expect(entered(looks, tracker, 3_600_000)).toEqual(again);
});

test('a slow phone forgets a book that was away for eight seconds too', () => {
  const tracker = createTracker('label');
  const looks = [[LABEL], ...held(5), [LABEL]];
  expect(looks.flatMap((codes, i) => tracker.see(codes, i * 1500) ?? [])).toHaveLength(2);
});

test('a book counts once however its codes flicker, and across a reload', () => {
  const flicker = fc.array(fc.subarray([LABEL, ISBN, UPC, LINK]), { maxLength: 15 });
  const property = fc.property(flicker, flicker, (before, after) => {
    const tracker = createTracker('label');
    const first = entered([[LABEL, ISBN, UPC], ...before], tracker);
    const reloaded = createTracker('label', JSON.parse(JSON.stringify(tracker.memory())));
    expect([...first, ...entered(after, reloaded)]).toEqual([LABEL.text]);
  });
  fc.assert(property, { seed: 1 });
});
