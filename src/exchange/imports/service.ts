import { basename } from 'node:path';
import type { Readable } from 'node:stream';
import { type Actor, requireRole } from '../../base/access.js';
import type { Clock } from '../../base/clock.js';
import { MINUTE } from '../../base/clock.js';
import { Conflict, type Message, NotFound } from '../../base/errors.js';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import type { BookEvents } from '../../catalogue/books/events.js';
import type { Books } from '../../catalogue/books/service.js';
import type { Copies } from '../../catalogue/copies/service.js';
import type { Definitions } from '../../catalogue/own-fields/definitions.js';
import type { Places } from '../../catalogue/places/service.js';
import { writeCsv } from '../../formats/csv/write.js';
import { rowName } from '../../formats/row-number.js';
import type { Cell } from '../../formats/sheet.js';
import type { LoanImport } from '../../lending/loans/import.js';
import type { Pace } from '../../platform/activity/pace.js';
import type { Database } from '../../platform/db/database.js';
import type { Translator } from '../../platform/messages/translator.js';
import type { Identity } from '../../platform/preferences/identity.js';
import { createMatchStore } from '../matching/store.js';
import type { BookFile, ReadOptions } from '../reading/entry.js';
import type { Import, ImportState, Problem, Summary } from './import.js';
import { createReview } from './review.js';
import { firstSummary, requireTitleColumn, runImport, type RunNeeds, type Watcher } from './run.js';
import { createImportStore } from './store.js';
import { undoImport } from './undo.js';
import { createVersionStore } from './version-store.js';
import { createWaitingStore } from './waiting-store.js';
import type { WaitingLoans } from './waiting.js';

/** A running import notes its progress every second or so. */
const SILENCE_MS = 2 * MINUTE;
const CUT_OFF: Partial<Record<ImportState, string>> = {
  running: 'exchange.cutOff',
  undoing: 'exchange.undoCutOff',
};

export interface Imports {
  open(path: string, options: ReadOptions): Promise<BookFile>;
  /** What looks wrong in its first rows. */
  lookAhead(file: BookFile): Promise<Message[]>;
  /** Counts what `run` would do, and changes nothing. */
  tryOut(actor: Actor, file: BookFile, watcher?: Watcher): Promise<Summary>;
  /** Lists a new import. */
  create(actor: Actor, file: BookFile, about: { name: string; upload?: string }): Promise<Import>;
  /** If the file breaks off, the summary has the `error`, and what came before it stays. */
  run(actor: Actor, id: number, file: BookFile, watcher?: Watcher): Promise<Summary>;
  /** Notes why an import that was under way has stopped. */
  fail(id: number, reason: Message): Promise<void>;
  /** Refuses an import that has not run, or is running still. */
  beginUndo(actor: Actor, id: number): Promise<void>;
  finishUndo(actor: Actor, id: number, watcher?: Watcher): Promise<Summary>;

  get(actor: Actor, id: number): Promise<Import>;
  latest(actor: Actor): Promise<Import[]>;
  problems(actor: Actor, id: number, offset: number, limit: number): Promise<Problem[]>;
  /** CSV that can be mended and imported. */
  refusedRows(actor: Actor, id: number, t: Translator): Promise<Readable>;
}

interface Needs {
  db: Database;
  clock: Clock;
  pace: Pace;
  books: Books;
  copies: Copies;
  places: Places;
  ownFields: Definitions;
  identity: Identity;
  bookEvents: BookEvents;
  loanImport: LoanImport;
  waitingLoans: WaitingLoans;
}

export function createImports({ waitingLoans, ...given }: Needs): Imports {
  const { db, clock } = given;
  const review = createReview(db, given.places, given.ownFields);
  const store = createImportStore(db);
  const waitingStore = createWaitingStore(db);
  const stores = {
    store,
    waitingStore,
    matches: createMatchStore(db),
    versions: createVersionStore(db),
  };
  const needs: RunNeeds = { ...given, ...stores };
  // So an import can still be undone after one of its columns has become a field.
  given.bookEvents.converted.listen(({ books }) =>
    stores.versions.note(books.map(({ id, version }) => ({ id, version, sameAs: version - 1 }))),
  );

  /** A process that was killed could not say so. */
  function asItStands(found: Import | undefined): Import {
    if (!found) throw new NotFound('exchange.notFound');
    const key = CUT_OFF[found.state];
    if (!key || clock.now() - found.changedAt < SILENCE_MS) return found;
    return {
      ...found,
      state: 'failed',
      summary: { ...found.summary, error: { key } },
    };
  }

  async function get(actor: Actor, id: number): Promise<Import> {
    requireRole(actor, 'librarian');
    return asItStands(await store.byId(id));
  }

  /** After an interruption it starts over, and finds its own first books there. */
  const begin = (id: number, file: BookFile) =>
    db.transaction(async () => {
      const found = await store.lock(id);
      if (!found || !['draft', 'queued', 'running'].includes(found.state))
        throw new Conflict('exchange.notRunning');
      const summary = firstSummary(file);
      if (found.summary.read > 0)
        summary.notes = [...summary.notes, { key: 'exchange.note.resumed' }];
      await store.clearProblems(id);
      await waitingStore.clear(id);
      await store.update(id, { state: 'running', summary }, clock.now());
      return summary;
    });

  return {
    get,
    open: review.open,
    lookAhead: review.lookAhead,

    async tryOut(actor, file, watcher = {}) {
      requireRole(actor, 'librarian');
      requireTitleColumn(file);
      const job = { id: null, summary: firstSummary(file) };
      return review.around(file, (read) =>
        runImport(needs, actor, { ...job, file: read }, watcher),
      );
    },

    async create(actor, file, { name, upload = null }) {
      requireRole(actor, 'librarian');
      if (!upload) requireTitleColumn(file);
      return store.insert({
        state: upload ? 'draft' : 'running',
        fileName: firstCharacters(cleanLine(basename(name)), 200),
        upload,
        options: {},
        summary: firstSummary(file),
        startedBy: actor.screenName,
        startedAt: clock.now(),
        changedAt: clock.now(),
      });
    },

    async run(actor, id, file, watcher = {}) {
      requireRole(actor, 'librarian');
      const job = { id, summary: await begin(id, file) };
      await review.remember(file);
      const summary = await review.around(file, (read) =>
        runImport(needs, actor, { ...job, file: read }, watcher),
      );
      if (summary.error?.key === 'exchange.notRunning') return summary;

      const count = await waitingLoans.retryRecent(actor);
      if (count > 0)
        summary.notes = [
          ...summary.notes,
          { key: 'exchange.note.waitingLoans', values: { count } },
        ];
      await store.update(id, { state: summary.error ? 'failed' : 'done', summary }, clock.now());
      return summary;
    },

    fail: (id, { key, values }) =>
      db.transaction(async () => {
        const found = await store.lock(id);
        if (found?.state !== 'queued' && found?.state !== 'running') return;
        const summary = { ...found.summary, error: { key, values } };
        await store.update(id, { state: 'failed', summary }, clock.now());
      }),

    beginUndo: (actor, id) =>
      db.transaction(async () => {
        requireRole(actor, 'librarian');
        const { state, summary } = asItStands(await store.lock(id));
        if (!['done', 'failed', 'undoing'].includes(state))
          throw new Conflict('exchange.cannotUndo', { state });
        await store.update(
          id,
          { state: 'undoing', summary: { ...summary, progress: 0 } },
          clock.now(),
        );
      }),

    async finishUndo(actor, id, watcher = {}) {
      const { summary } = await get(actor, id);
      return (await store.byId(id))?.state === 'undoing'
        ? undoImport(needs, actor, id, watcher)
        : summary;
    },

    async latest(actor) {
      requireRole(actor, 'librarian');
      return (await store.latest(25)).map(asItStands);
    },

    async problems(actor, id, offset, limit) {
      requireRole(actor, 'librarian');
      return store.problems(id, offset, limit);
    },

    async refusedRows(actor, id, t) {
      const { header, worksheets } = (await get(actor, id)).summary;
      async function* rows(): AsyncGenerator<Cell[]> {
        for await (const { line, message, cells = [] } of store.refusals(id)) {
          yield [rowName(line, worksheets), t(message.key, message.values), ...cells];
        }
      }
      return writeCsv(['refused_line', 'refused_because', ...header], rows());
    },
  };
}
