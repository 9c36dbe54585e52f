import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Calendar } from '../../base/calendar.js';
import { Invalid } from '../../base/errors.js';
import { pageNumber } from '../../base/paging.js';
import { paths } from '../../base/paths/index.js';
import type { Cell } from '../../formats/sheet.js';
import { sendCsv } from '../../web/charts/download.js';
import { typedValues, type Form } from '../../web/forms.js';
import { allow } from '../../web/guard.js';
import { pager, type Pager } from '../../web/paging.js';
import { duesOf, type ListedEntry } from './charge.js';
import { entryRow } from './display.js';
import { rangeForm } from './form.js';
import type { ChargeLists } from './lists.js';
import { chargeListInput } from './schema.js';
import type { DebtListView, LedgerView, LettersView, LostCopiesView } from './views.js';
import { onlyWithCurrency } from './with-currency.js';

/** These pages are printed, so they are long. */
const ON_PAGE = 200;
const ENTRIES_ON_PAGE = 50;

const headings = (names: string[]): string[] => names.map((name) => `charges.columns.${name}`);
// prettier-ignore
const LEDGER_HEADINGS = headings([
  'day', 'receipt', 'person', 'group', 'reason', 'title', 'barcode', 'note',
  'entry', 'amount', 'received', 'currency', 'by',
]);
// prettier-ignore
const LOST_HEADINGS = headings([
  'title', 'barcode', 'place', 'lostOn', 'person', 'group', 'price', 'balance', 'currency',
]);

/** The whole library's charges. */
export function chargeListRoutes(
  app: FastifyInstance,
  lists: ChargeLists,
  calendar: Calendar,
): void {
  const page = { ...allow('librarian'), preHandler: onlyWithCurrency };

  app.get('/charges', page, async (request, reply) => {
    const all = await lists.debts(request.actor);
    const [debts, pages] = pageOf(all, paths.charges(), request);
    const dues = duesOf(all.flatMap(({ charges }) => charges));
    return reply.view<DebtListView>('lending/charges/list', { ...dues, debts, pager: pages });
  });

  app.get('/charges/letters', page, async ({ actor, query, library }, reply) => {
    // The members of a club or an office are adults.
    const usual = library.hasFamilies ? 'parents' : 'borrower';
    const { user, group, to = usual } = chargeListInput.parse(query);
    const owing = async (only: Parameters<ChargeLists['debts']>[1]) =>
      (await lists.debts(actor, only)).filter(({ owed }) => owed > 0);
    const all = await owing({ userId: user });
    return reply.view<LettersView>('lending/charges/letters', {
      debts: group ? await owing({ userId: user, group }) : all,
      choice: { user, group, to },
      groups: user ? [] : [...new Set(all.flatMap((debt) => debt.group ?? []))],
      today: calendar.today(),
    });
  });

  app.get('/charges/ledger', page, (_request, reply) => showLedger(reply, rangeForm.fill()));

  app.get('/charges/ledger.csv', page, async (request, reply) => {
    const form = await rangeForm.submit(request.query, ({ from, to }) => {
      if (from && to && to < from) throw new Invalid('charges.backwards', {}, 'to');
      return Promise.resolve(lists.allEntries(request.actor, { from, to }));
    });
    if (!form.ok) return showLedger(reply.code(form.status), form);
    return sendCsv(reply, LEDGER_HEADINGS, ledgerRows(form.result, request));
  });

  app.get('/charges/lost', page, async (request, reply) => {
    const all = await lists.lostCopies(request.actor);
    const [copies, pages] = pageOf(all, paths.lostCopies(), request);
    const worth = all.reduce((sum, { price }) => sum + (price ?? 0), 0);
    return reply.view<LostCopiesView>('lending/charges/lost', {
      copies,
      count: all.length,
      worth,
      pager: pages,
    });
  });

  app.get('/charges/lost.csv', page, async (request, reply) => {
    const rows = (await lists.lostCopies(request.actor)).map((copy): Cell[] => [
      copy.title,
      copy.barcode,
      copy.place,
      copy.lostAt && calendar.dayOf(copy.lostAt),
      copy.name,
      copy.group,
      ...moneyCells([copy.price, copy.charge?.balance ?? null], request),
    ]);
    return sendCsv(reply, LOST_HEADINGS, rows);
  });

  async function showLedger(reply: FastifyReply, form: Form): Promise<FastifyReply> {
    const { actor, query, t } = reply.request;
    const found = await lists.latestEntries(
      actor,
      ENTRIES_ON_PAGE + 1,
      chargeListInput.parse(query).before,
    );
    const entries = found.slice(0, ENTRIES_ON_PAGE).map((entry) => entryRow(entry, t));
    const before = found.length > ENTRIES_ON_PAGE ? entries.at(-1)?.id : undefined;
    return reply.view<LedgerView>('lending/charges/ledger', { entries, before, form });
  }
}

async function* ledgerRows(
  entries: AsyncIterable<ListedEntry>,
  request: FastifyRequest,
): AsyncGenerator<Cell[]> {
  const { t } = request;
  for await (const entry of entries) {
    const { day, receipt, name, group, reason, title, barcode, note, text, amount, received, by } =
      entryRow(entry, t);
    const about = [name, group, t(`charges.reasons.${reason}`), title, barcode, note];
    yield [day, receipt, ...about, text, ...moneyCells([amount, received], request), by];
  }
}

/** True numbers, and then the currency's code. */
function moneyCells(amounts: (number | null)[], { library }: FastifyRequest): Cell[] {
  const { code = null, digits = 0 } = library.currency ?? {};
  return [...amounts.map((amount) => amount && amount / 10 ** digits), code];
}

function pageOf<Row>(rows: Row[], path: string, { query }: FastifyRequest): [Row[], Pager] {
  const lastPage = Math.max(1, Math.ceil(rows.length / ON_PAGE));
  const page = Math.min(pageNumber.parse(typedValues(query).page) ?? 1, lastPage);
  const position = {
    path,
    query: {},
    page,
    lastPage,
    hasPrevious: page > 1,
    hasNext: page < lastPage,
  };
  return [rows.slice((page - 1) * ON_PAGE, page * ON_PAGE), pager(position)];
}
