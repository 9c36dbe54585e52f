import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { stateOf } from '../../../test/support/undoing.js';
import { OPERATOR } from '../../base/access.js';
import { Refusal } from '../../base/errors.js';

type Site = Awaited<ReturnType<typeof lendingSite>>;

const PLACES = ['Hall', 'Attic', 'Cellar'];
const TAGS = ['Sci Fi', 'Sci-Fi', 'Old', 'Gift'];
const KINDS = ['book', 'books', 'copy', 'merge', 'tag', 'place', 'moveCopy', 'dropPlace'] as const;

const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  picks: fc.array(fc.nat(999), { minLength: 3, maxLength: 3 }),
});
const pick = <T>(items: T[], n: number): T => items[n % items.length];

/** Eight books, with past loans, open loans, and holds that are ready, waiting and ended. */
async function busyLibrary() {
  const site = await lendingSite();
  const { ada, ben, cleo, lend, takeBack, reserve } = site;
  for (let i = 0; i < 8; i++) {
    const copies = ['a', 'b', 'c'].slice(0, (i % 3) + 1).map((letter, j) => ({
      barcode: `${i}${letter}`,
      place: pick(PLACES, i + j),
    }));
    const more = {
      tags: [pick(TAGS, i)],
      year: i % 2 ? 1900 + i : null,
      extra: { [`f${i}`]: 'x' },
    };
    const book = await site.addBook(`Book ${i}`, { copies, ...more });
    if (i === 7) continue;
    const [reader, first, second] = [0, 1, 2].map((j) => pick([ada, ben, cleo], i + j));
    await lend(`${i}a`, reader);
    const holds = i % 4 === 3 ? [] : [await reserve(book, first), await reserve(book, second)];
    if (i !== 5) await takeBack(`${i}a`);
    if (i === 4) await site.holds.cancel(OPERATOR, holds[0].id);
  }
  return site;
}

/** Gives the change's id; none if it was refused, or changed nothing. */
async function carryOut(site: Site, { kind, picks: [a, b, c] }): Promise<number | undefined> {
  const { deletion, selection, copies, places } = site;
  const books = await site.books.getMany([1, 2, 3, 4, 5, 6, 7, 8]);
  const copy = pick(
    books.flatMap((book) => book.copies),
    c,
  );
  const [one, other] = [pick(books, a), pick(books, b)];
  const known = await places.all();
  const actions = {
    book: () => deletion.ofBook(OPERATOR, one.id, one.version),
    books: () => deletion.ofBooks(OPERATOR, [one.id, other.id]),
    copy: () => deletion.ofCopy(OPERATOR, copy.id),
    merge: () => selection.merge(OPERATOR, one.id, other.id),
    tag: () =>
      selection.tag(OPERATOR, [one.id, other.id], {
        add: [pick(TAGS, c)],
        remove: [pick(TAGS, a)],
      }),
    place: () =>
      selection.move(OPERATOR, [one.id, other.id], pick(PLACES, c), {
        fromPlaceId: a % 2 ? copy.placeId : null,
      }),
    moveCopy: () => copies.moveToBook(OPERATOR, copy.id, one.id),
    dropPlace: () => copies.removePlace(OPERATOR, pick(known, a).id, pick(known, b).id),
  };
  return actions[kind]().then(({ changeId }) => changeId, refused);
}

function refused(error: unknown): undefined {
  if (!(error instanceof Refusal)) throw error;
}

function expectInStep({ copies, holds, loans }: Awaited<ReturnType<typeof stateOf>>) {
  const open = holds.filter(({ state }) => state === 'open');
  const pairs = (rows, id) => rows.map((row) => `${row.book_id} ${row[id]}`).sort();
  const inState = (wanted) =>
    pairs(
      copies.filter(({ state }) => state === wanted),
      'id',
    );
  expect(
    pairs(
      open.filter((hold) => hold.copy_id),
      'copy_id',
    ),
  ).toEqual(inState('held'));
  expect(
    pairs(
      loans.filter((loan) => !loan.outcome),
      'copy_id',
    ),
  ).toEqual(inState('on_loan'));
  expect(pairs(copies, 'id')).toEqual(
    expect.arrayContaining(
      pairs(
        loans.filter((loan) => loan.copy_id),
        'copy_id',
      ),
    ),
  );
  expect(new Set(pairs(open, 'user_id')).size).toBe(open.length);
}

test('random deletes, merges and bulk actions, undone from the last, leave all as it was', async () => {
  const site = await busyLibrary();
  const made = new Set<string>();

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      const done = [];
      for (const one of steps) {
        const before = await stateOf(site);
        expectInStep(before);
        const id = await carryOut(site, one);
        if (!id) expect(await stateOf(site)).toEqual(before);
        else done.unshift({ id, before, kind: one.kind });
      }
      for (const { id, before, kind } of done) {
        expect((await site.undo.undo(OPERATOR, id)).remarks).toEqual([]);
        expect(await stateOf(site)).toEqual(before);
        made.add(kind);
      }
    }),
    // The runs share one library, so a failure cannot be shrunk.
    { seed: 14, numRuns: 20, endOnFailure: true },
  );
  expect([...made].sort()).toEqual([...KINDS].sort());
}, 120_000);

test('undone in any order, they lose no book, copy, loan or hold, and keep those in step', async () => {
  const site = await busyLibrary();
  const idsIn = async () => {
    const state = await stateOf(site);
    expectInStep(state);
    const joined = state.loans.filter((loan) => loan.book_id && loan.copy_id);
    return [state.books, state.copies, state.holds, joined].map((rows) => rows.map(({ id }) => id));
  };
  const before = await idsIn();

  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      const waiting = [];
      for (const one of steps) {
        const id = await carryOut(site, one);
        if (id) waiting.splice(one.picks[0] % (waiting.length + 1), 0, id);
      }
      // One that needs another to be undone first is refused, and goes to the back.
      for (let turns = 0; waiting.length > 0; turns++) {
        expect(turns).toBeLessThan(64);
        const id = waiting.shift();
        if (!(await site.undo.undo(OPERATOR, id).catch(refused))) waiting.push(id);
        await idsIn();
      }
      expect(await idsIn()).toEqual(before);
    }),
    { seed: 14, numRuns: 20, endOnFailure: true },
  );
}, 120_000);
