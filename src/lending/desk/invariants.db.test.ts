import fc from 'fast-check';
import { expect, test } from 'vitest';
import { lendingSite } from '../../../test/support/lending-library.js';
import { OPERATOR } from '../../base/access.js';
import { DAY, SECOND } from '../../base/clock.js';

const LIMIT = 2;
const KINDS = [
  'card',
  'copy',
  'copy',
  'copy',
  'title',
  'reserve',
  'reserve',
  'offer',
  'offer',
] as const;
const RARER = ['undo', 'renew', 'finish', 'cancel', 'lose', 'wait', 'card'] as const;
const step = fc.tuple(fc.constantFrom(...KINDS, ...RARER), fc.nat(59), fc.nat(59));

test(
  'random desk actions keep one loan a copy, holds in order, and limits',
  { timeout: 240_000 },
  async () => {
    const site = await lendingSite();
    const { lending, db, clock } = site;
    await site.limitMembers(LIMIT, 1);
    const seen = new Set<string>();
    let round = 0;

    async function play(steps) {
      const name = `r${round++}`;
      const people = [];
      for (const n of [1, 2, 3, 4]) people.push(await site.addUser(`${name}p${n}`));
      const books = [
        await site.shelve('A', [`${name}a`, `${name}b`, `${name}c`]),
        await site.shelve('B', [`${name}d`]),
      ];
      const bookIds = books.map(({ id }) => id);
      const rows = (table) =>
        db.query
          .selectFrom(table)
          .selectAll()
          .where('book_id', 'in', bookIds)
          .orderBy('id')
          .execute();
      const read = async () => ({
        copies: await rows('copies'),
        loans: (await rows('loans')).filter((loan) => !loan.outcome),
        holds: (await rows('holds')).filter((hold) => hold.state === 'open'),
      });

      let borrowerId = people[0].id;
      let before = await read();
      for (const [kind, a, b] of steps) {
        const pick = (list, n = a) => list[n % list.length];
        const answers = await lending.desk.answers(OPERATOR, name);
        const command = {
          card: { action: 'scan', scan: pick(people).screenName },
          copy: { action: 'scan', scan: pick(before.copies).barcode },
          title: { action: 'book', id: pick(bookIds) },
          reserve: { action: 'reserve', id: pick(bookIds), person: pick(people, b).id },
          offer: pick(answers.flatMap(({ offers = [] }) => offers).slice(0, 2))?.command,
          undo: { action: 'undo', id: pick(answers.filter(({ undo }) => undo).slice(0, 3))?.id },
          renew: { action: 'renew', id: pick(before.loans)?.id ?? 0 },
          finish: { action: 'finish' },
        }[kind];

        clock.advance(kind === 'wait' ? (a % 10) * DAY : (b % 5) * SECOND);
        if (command) {
          borrowerId = await lending.desk.act(OPERATOR, command, {
            desk: name,
            borrowerId,
            returnedOn: null,
          });
          seen.add((await lending.desk.answers(OPERATOR, name))[0].headline.key);
        }
        if (kind === 'wait') await lending.holds.expire();
        if (kind === 'lose') await lending.loans.markLost(OPERATOR, pick(before.copies).id);
        if (kind === 'cancel' && pick(before.holds))
          await lending.holds.cancel(OPERATOR, pick(before.holds).id);

        const after = await read();
        checkCopies(after);
        checkQueue(before, after);
        await checkLimits(before, after);
        before = after;
      }
    }

    function checkCopies({ copies, loans, holds }) {
      for (const { id, state } of copies) {
        expect(loans.filter((loan) => loan.copy_id === id)).toHaveLength(
          state === 'on_loan' ? 1 : 0,
        );
        expect(holds.filter((hold) => hold.copy_id === id)).toHaveLength(state === 'held' ? 1 : 0);
      }
      const pairs = holds.map((hold) => `${hold.book_id} ${hold.user_id}`);
      expect([...new Set(pairs)]).toEqual(pairs);
    }

    function checkQueue(before, { holds }) {
      const wasReady = (hold) => before.holds.some(({ id, copy_id }) => id === hold.id && copy_id);
      for (const served of holds.filter((hold) => hold.copy_id && !wasReady(hold))) {
        const waiting = holds.filter((hold) => hold.book_id === served.book_id && !hold.copy_id);
        expect(waiting.filter(({ id }) => id < served.id)).toEqual([]);
      }
    }

    async function checkLimits(before, { loans }) {
      for (const loan of loans.filter(({ id }) => !before.loans.some((old) => old.id === id))) {
        const overrides = await db.query
          .selectFrom('loan_overrides')
          .selectAll()
          .where('loan_id', '=', loan.id)
          .execute();
        const warnings = overrides.map(({ warning }) => warning);
        warnings.forEach((warning) => seen.add(warning));
        const count = loans.filter((other) => other.user_id === loan.user_id).length;
        if (count > LIMIT) expect(warnings).toContain('limit');
      }
    }

    const steps = fc.array(step, { minLength: 60, maxLength: 60 });
    await fc.assert(fc.asyncProperty(steps, play), { seed: 7, numRuns: 8, endOnFailure: true });
    const answers = ['lent', 'returned', 'setAside', 'undone', 'renewed'].map(
      (key) => `lending.desk.${key}`,
    );
    expect([...seen]).toEqual(expect.arrayContaining([...answers, 'limit', 'held']));
  },
);
