import type { Selectable } from 'kysely';
import type { Instant } from '../../base/clock.js';
import type { Message } from '../../base/errors.js';
import type { Database } from '../../platform/db/database.js';
import type { Tables } from '../../platform/db/tables.js';
import type { Changes, Import, Problem } from './import.js';

type Changeable = Partial<Pick<Import, 'state' | 'upload' | 'options' | 'summary'>>;

export interface ImportStore {
  insert(fresh: Omit<Import, 'id'>): Promise<Import>;
  update(id: number, changes: Changeable, now: Instant): Promise<void>;
  delete(id: number): Promise<void>;
  byId(id: number): Promise<Import | undefined>;
  lock(id: number): Promise<Import | undefined>;
  latest(limit: number): Promise<Import[]>;
  forget(before: { drafts: Instant; others: Instant }): Promise<void>;
  needsUpload(name: string): Promise<boolean>;

  addProblems(id: number, problems: Problem[]): Promise<void>;
  clearProblems(id: number): Promise<void>;
  /** Gives a line's problem other words, or with none takes it away. Gives it as it was. */
  replaceProblem(
    id: number,
    line: number,
    was: Message,
    now?: Message,
  ): Promise<Problem | undefined>;
  /** Refusals first. */
  problems(id: number, offset: number, limit: number): Promise<Problem[]>;
  refusals(id: number): AsyncIterable<Problem>;

  addChanges(id: number, changes: Changes): Promise<void>;
  /** One at a time, since together they name every book of the file. */
  allChanges(id: number): AsyncIterable<Changes>;
  /** Removes and gives the latest. */
  takeChanges(id: number): Promise<Changes | undefined>;
}

export function createImportStore(db: Database): ImportStore {
  const imports = db.query.selectFrom('imports').selectAll();
  const problemsOf = (id: number) =>
    db.query.selectFrom('import_problems').selectAll().where('import_id', '=', id);
  const changesOf = (id: number) =>
    db.query.selectFrom('import_changes').where('import_id', '=', id);
  const all = async (select: typeof imports) => (await select.execute()).map(toImport);

  return {
    async insert(fresh) {
      const id = await db.insert('imports', {
        state: fresh.state,
        file_name: fresh.fileName,
        upload: fresh.upload,
        options: JSON.stringify(fresh.options),
        summary: JSON.stringify(fresh.summary),
        started_by: fresh.startedBy,
        started_at: fresh.startedAt,
        changed_at: fresh.changedAt,
      });
      return { ...fresh, id };
    },

    async update(id, { state, upload, options, summary }, now) {
      const json = { options: JSON.stringify(options), summary: JSON.stringify(summary) };
      const row = { state, upload, ...json, changed_at: now };
      await db.query.updateTable('imports').set(row).where('id', '=', id).execute();
    },

    delete: async (id) =>
      void (await db.query.deleteFrom('imports').where('id', '=', id).execute()),
    byId: async (id) => (await all(imports.where('id', '=', id)))[0],
    lock: async (id) => (await all(imports.where('id', '=', id).$call(db.locked)))[0],
    latest: (limit) => all(imports.orderBy('id', 'desc').limit(limit)),

    async forget({ drafts, others }) {
      const remove = db.query.deleteFrom('imports');
      await remove.where('state', '=', 'draft').where('changed_at', '<', drafts).execute();
      await remove.where('changed_at', '<', others).execute();
    },

    async needsUpload(name) {
      const waiting = imports.where('state', 'in', ['draft', 'queued', 'running']);
      return (await all(waiting.where('upload', '=', name))).length > 0;
    },

    async addProblems(id, problems) {
      const rows = problems.map(({ line, message: { key, values }, cells }) => ({
        import_id: id,
        is_refusal: cells ? 1 : 0,
        line,
        message: JSON.stringify({ key, values }),
        cells: cells ? JSON.stringify(cells) : null,
      }));
      await db.insertMany('import_problems', rows);
    },

    async clearProblems(id) {
      await db.query.deleteFrom('import_problems').where('import_id', '=', id).execute();
    },

    async replaceProblem(id, line, was, now) {
      const found = problemsOf(id)
        .where('line', '=', line)
        .where('message', '=', JSON.stringify(was));
      const row = await found.executeTakeFirst();
      if (!row) return undefined;
      const change = now
        ? db.query
            .updateTable('import_problems')
            .set({ message: JSON.stringify(now) })
            .where('id', '=', row.id)
        : db.query.deleteFrom('import_problems').where('id', '=', row.id);
      await change.execute();
      return toProblem(row);
    },

    async problems(id, offset, limit) {
      const ordered = problemsOf(id).orderBy('is_refusal', 'desc').orderBy('id');
      return (await ordered.limit(limit).offset(offset).execute()).map(toProblem);
    },

    async *refusals(id) {
      const next = problemsOf(id).where('is_refusal', '=', 1).orderBy('id').limit(200);
      for (let rows = await next.execute(); rows.length > 0;) {
        yield* rows.map(toProblem);
        rows = await next.where('id', '>', rows.at(-1)?.id ?? 0).execute();
      }
    },

    async addChanges(id, changes) {
      await db.insert('import_changes', { import_id: id, changes: JSON.stringify(changes) });
    },

    async *allChanges(id) {
      for (const row of await changesOf(id).select('id').execute()) {
        const found = await changesOf(id)
          .select('changes')
          .where('id', '=', row.id)
          .executeTakeFirst();
        if (found) yield JSON.parse(found.changes) as Changes;
      }
    },

    async takeChanges(id) {
      const row = await changesOf(id).selectAll().orderBy('id', 'desc').limit(1).executeTakeFirst();
      if (!row) return undefined;
      await db.query.deleteFrom('import_changes').where('id', '=', row.id).execute();
      return JSON.parse(row.changes) as Changes;
    },
  };
}

function toImport(row: Selectable<Tables['imports']>): Import {
  return {
    id: row.id,
    state: row.state,
    fileName: row.file_name,
    upload: row.upload,
    options: JSON.parse(row.options) as Import['options'],
    summary: JSON.parse(row.summary) as Import['summary'],
    startedBy: row.started_by,
    startedAt: row.started_at,
    changedAt: row.changed_at,
  };
}

function toProblem({ line, message, cells }: Selectable<Tables['import_problems']>): Problem {
  return {
    line,
    message: JSON.parse(message) as Message,
    cells: cells === null ? undefined : (JSON.parse(cells) as string[]),
  };
}
