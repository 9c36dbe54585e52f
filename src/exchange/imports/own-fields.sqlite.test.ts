import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { importingLibrary } from '../../../test/support/importing.js';
import { addField, addThreeFields } from '../../../test/support/own-fields.js';
import { OPERATOR } from '../../base/access.js';
import { EXPORT_FORMATS } from '../writing/formats.js';

async function library({ hasFields = true } = {}) {
  const made = await importingLibrary();
  if (hasFields) await addThreeFields(made.ownFields);
  const values = async () =>
    (await made.catalogue()).map(({ ownValues, extra }) => ({ ...ownValues, ...extra }));
  const exported = async (format) => buffer(await made.exports.write(OPERATOR, format));
  return { ...made, values, exported };
}

test('a column with a field’s name goes to it, and what does not fit is kept', async () => {
  const { bringIn, values } = await library();
  const { problems } = await bringIn(
    'Title,Author,reading_level,Donor,Points\nEmma,Jane Austen,red,Ann,4.50\nEmma,Jane Austen,Red,Bo,\nKim,R Kipling,Blue,,n.a.',
  );
  expect(await values()).toEqual([
    { 1: 'Red', 2: 'Ann', 3: '4.5', Donor: 'Bo' },
    { reading_level: 'Blue', Points: 'n.a.' },
  ]);
  expect(problems).toEqual([3, 4, 4].map((line) => `${line} exchange.warning.ownField`));
});

test.each([
  ['Title,Lexile\nEmma,7', { mapping: { Lexile: 'field:Points' } }, { 3: '7' }],
  ['Title,Points\nEmma,7', { mapping: { Points: 'extra' } }, { Points: '7' }],
  ['Title,Points\nEmma,7', { remembered: { mapping: { 2: 'extra' } } }, { 3: '7' }],
  ['Title,Lexile\nEmma,7', { remembered: { mapping: { 2: 'field:Gone' } } }, { Lexile: '7' }],
  ['Title,extra:Points\nEmma,7', {}, { Points: '7' }],
  ['Title,Points,Mood\nEmma,7,Calm', { keepExtra: false }, { 3: '7' }],
  ['[{"title":"Emma","donor":"Ann","fields":{"Points":7}}]', {}, { 2: 'Ann', 3: '7' }],
])('%j read with %j', async (file, options, expected) => {
  const { bringIn, values } = await library();
  await bringIn(file, { options });
  expect(await values()).toEqual([expected]);
});

test.each(EXPORT_FORMATS)('%s brings them back, and applies an edit', async (format) => {
  const from = await library();
  const ownValues = { 1: 'Lime', 2: '=Ann; "Bo"', 3: '-4.5' };
  await from.addBook('Emma', { ownValues, extra: { Donor: 'Older' } });
  const file = await from.exported(format);

  const [same, bare] = [await library(), await library({ hasFields: false })];
  await same.bringIn(file);
  expect(await same.values()).toEqual(await from.values());
  await bare.bringIn(file);
  const [extras] = await bare.values();
  expect(extras).toMatchObject({ 'Reading level': 'Lime', Points: '-4.5' });
  for (const text of ['Older', ownValues[2]]) expect(Object.values(extras).join()).toContain(text);

  // A value that has stopped fitting is no edit.
  await from.addBook('Kim', { ownValues: { 1: 'Teal' } });
  const both = await from.exported(format);
  expect(await from.bringIn(both)).toMatchObject({ skipped: 2, problems: [] });
  if (format === 'xlsx') return;
  expect(await from.bringIn(both.toString().replace('Lime', 'Gold'))).toMatchObject({
    updated: 1,
    problems: [],
  });
  expect(await from.values()).toEqual([{ ...ownValues, 1: 'Gold', Donor: 'Older' }, { 1: 'Teal' }]);
});

test('an emptied cell of an export leaves the value, with a warning', async () => {
  const { addBook, exported, bringIn, values } = await library();
  await addBook('Emma', { ownValues: { 1: 'Lime' } });
  const { problems } = await bringIn((await exported('csv')).toString().replace('Lime', ''));
  expect([problems, await values()]).toEqual([['2 exchange.warning.emptied'], [{ 1: 'Lime' }]]);
});

const mrk = (title: string, level: string) =>
  `=LDR  00000nam a2200000 a 4500\n=245  10$a${title}\n=590  \\\\$3Level$a${level}\n`;

test.each([
  'Title,Level\nEmma,3\nKim,4',
  '제목,Level\nEmma,3\nKim,4',
  '[{"title":"Emma","Level":3},{"title":"Kim","Level":4}]',
  `${mrk('Emma', '3')}\n${mrk('Kim', '4')}`,
])('after the click, %j is known again, and its import can be undone', async (file) => {
  const { bringIn, promotion, books, values, undo, titles, extraFields, catalogue } = await library(
    { hasFields: false },
  );
  const { id } = await bringIn(file);
  expect(await promotion.promote(OPERATOR, 'Level')).toMatchObject({
    field: { type: 'number' },
    moved: 2,
    left: 0,
    isDone: true,
  });
  expect(await extraFields.all(OPERATOR)).toEqual([]);
  await books.update(OPERATOR, 2, 2, { title: 'Kim, corrected', ownValues: {} });

  expect(await bringIn(file)).toMatchObject({ added: 0, updated: 0, skipped: 2 });
  expect(await values()).toEqual([{ 1: '3' }, {}]);
  expect((await catalogue()).flatMap(({ copies }) => copies)).toHaveLength(2);
  await bringIn(file.replace('Emma', 'Heidi'));
  expect((await values())[2]).toEqual({ 1: '3' });
  await undo(id);
  expect(await titles()).toEqual(['Kim, corrected', 'Heidi']);
});

test('a column that was left out as private fills its field at the next import', async () => {
  const { bringIn, values, ownFields } = await library({ hasFields: false });
  await bringIn('Title,Donor\nEmma,Ann');
  await addField(ownFields, 'Donor');
  expect(await bringIn('Title,Donor\nEmma,Ann')).toMatchObject({ added: 0, updated: 1 });
  expect(await values()).toEqual([{ 1: 'Ann' }]);
});

test('an extra field stays beside a new field of its name, until the click', async () => {
  const { addBook, ownFields, promotion, values, books } = await library({ hasFields: false });
  for (const Level of ['1', '2', 'high']) await addBook(Level, { extra: { Level } });
  await addField(ownFields, 'level', { type: 'number' });
  await books.update(OPERATOR, 2, 1, { ownValues: { 1: '5' } });
  expect((await values())[0]).toEqual({ Level: '1' });
  expect(await promotion.promote(OPERATOR, 'Level')).toMatchObject({ moved: 1, left: 2 });
  expect(await values()).toEqual([{ 1: '1' }, { 1: '5', Level: '2' }, { Level: 'high' }]);
});

test('in a large catalogue a job moves the rest', async () => {
  const { books, promotion, jobs, values, extraFields } = await library({ hasFields: false });
  const bands = Array.from({ length: 1100 }, (_, i) =>
    i % 10 === 0 ? 'AB'[(i / 10) % 2] : undefined,
  );
  await books.addMany(
    OPERATOR,
    bands.map((Band, i) => ({ title: `B${i}`, copies: [], extra: Band ? { Band } : {} })),
  );
  expect(await promotion.promote(OPERATOR, 'Band')).toMatchObject({
    field: { type: 'choice', choices: ['A', 'B'] },
    moved: 110,
    isDone: false,
  });
  expect(await promotion.isPromoting()).toBe(true);
  await jobs.runDue();
  expect(await values()).toEqual(bands.map((band) => (band ? { 1: band } : {})));
  expect([await promotion.isPromoting(), await extraFields.all(OPERATOR)]).toEqual([false, []]);
});
