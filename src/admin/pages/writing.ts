import { randomBytes } from 'node:crypto';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { requireRole, type Actor } from '../../base/access.js';
import { Conflict, NotFound, type EditCheck } from '../../base/errors.js';
import { fold } from '../../base/text/fold.js';
import { exclusively } from '../../platform/db/counters.js';
import type { Database } from '../../platform/db/database.js';
import { ignoreMissing, syncFolder, writeNewFile } from '../../platform/files/disk.js';
import { explainLock, isLocked, replaceFile, whenUnlocked } from '../../platform/files/locked.js';
import { freeName } from './file-name.js';
import type { PageText } from './schema.js';
import { fromFile, toFile } from './written-file.js';

export interface PageFile {
  /** Its address is `/pages/NAME`. */
  name: string;
  file: string;
  /** Its title. */
  text: string;
}

/** Pages that are written in the browser. A file that was made or changed by hand is left alone. */
export interface Writing {
  list(actor: Actor): Promise<(PageFile & { isHandMade: boolean })[]>;
  get(actor: Actor, name: string): Promise<PageText>;
  /** Gives its name. */
  add(actor: Actor, page: PageText): Promise<string>;
  /** The name stays, and so do links to the page. */
  update(actor: Actor, name: string, page: PageText, check?: EditCheck<PageText>): Promise<void>;
  remove(actor: Actor, name: string, check?: EditCheck<PageText>): Promise<PageText>;
}

interface Needs {
  db: Database;
  folder: string;
  /** Reads the folder anew, for the menu too. */
  refresh: () => PageFile[];
}

export function createWriting({ db, folder, refresh }: Needs): Writing {
  async function locked<Result>(actor: Actor, work: () => Promise<Result>): Promise<Result> {
    requireRole(actor, 'admin');
    const result = await exclusively(db, 'written_pages', () => work().catch(explainDiskError));
    refresh();
    return result;
  }

  const typedIn = async (file: string): Promise<PageText | undefined> =>
    fromFile((await readFile(join(folder, file), 'utf8').catch(ignoreMissing)) ?? '');

  /** Only a name that the folder lists leads to a path. */
  async function find(name: string): Promise<{ path: string; saved: PageText }> {
    const file = refresh().find((page) => page.name === name)?.file;
    if (!file) throw new NotFound('ownPages.notThere');
    const saved = await typedIn(file);
    if (!saved) throw new NotFound('ownPages.madeByHand', { file });
    return { path: join(folder, file), saved };
  }

  function requireNewTitle(title: string): void {
    const taken = refresh().find(({ text }) => fold(text) === fold(title));
    if (taken) throw new Conflict('ownPages.titleTaken', { title: taken.text }, 'title');
  }

  /** Whole or not at all. Until then its name is one that is neither served nor backed up. */
  async function replace(path: string, content: string): Promise<void> {
    const partial = join(folder, `.${randomBytes(8).toString('hex')}.partial`);
    await writeNewFile(partial, content);
    await replaceFile(partial, path).finally(() => rm(partial, { force: true }));
    await syncFolder(folder);
  }

  return {
    async list(actor) {
      requireRole(actor, 'admin');
      return Promise.all(
        refresh().map(async (page) => ({ ...page, isHandMade: !(await typedIn(page.file)) })),
      );
    },

    async get(actor, name) {
      requireRole(actor, 'admin');
      return (await find(name)).saved;
    },

    async add(actor, page) {
      const content = await toFile(page);
      return locked(actor, async () => {
        requireNewTitle(page.title);
        const name = freeName(page.title, (await readdir(folder).catch(ignoreMissing)) ?? []);
        await writeNewFile(join(folder, `${name}.html`), content);
        return name;
      });
    },

    async update(actor, name, page, check) {
      const content = await toFile(page);
      await locked(actor, async () => {
        const { path, saved } = await find(name);
        check?.(saved);
        if (fold(page.title) !== fold(saved.title)) requireNewTitle(page.title);
        await replace(path, content);
      });
    },

    remove: (actor, name, check) =>
      locked(actor, async () => {
        const { path, saved } = await find(name);
        check?.(saved);
        await whenUnlocked(() => rm(path));
        return saved;
      }),
  };
}

function explainDiskError(error: unknown): never {
  if (isLocked(error)) throw explainLock(error);
  const { code, syscall } = error as NodeJS.ErrnoException;
  throw code && syscall ? new Conflict('ownPages.notStored', { cause: code }) : error;
}
