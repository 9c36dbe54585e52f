import { mkdir, open, opendir, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

export type FileContent = Uint8Array | string | AsyncIterable<Uint8Array>;

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

export function ignoreMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}

/** A name is relative to the data folder, with `/` between its parts, and cannot leave it. */
export function isFileName(name: string): boolean {
  const forbidden = process.platform === 'win32' ? /[\0\\:]/ : /\0/;
  return !forbidden.test(name) && name.split('/').every((part) => !['', '.', '..'].includes(part));
}

/** Makes the folder's list of files survive a power cut. */
export async function syncFolder(folder: string): Promise<void> {
  // Windows cannot open a folder, and has no need to.
  if (process.platform === 'win32') return;
  const handle = await open(folder, 'r');
  try {
    await handle.sync();
  } catch (error) {
    // Some network file systems do not offer this.
    if (codeOf(error) !== 'EINVAL') throw error;
  } finally {
    await handle.close();
  }
}

export async function makeFolder(folder: string): Promise<void> {
  const firstNew = await mkdir(folder, { recursive: true });
  for (let made = folder; firstNew && made.length >= firstNew.length; made = dirname(made)) {
    await syncFolder(dirname(made));
  }
}

/** Writes a file that must not exist yet. It is on the disk in full afterwards, or not at all. */
export async function writeNewFile(
  path: string,
  content: FileContent,
  mode?: number,
): Promise<void> {
  await makeFolder(dirname(path));
  const handle = await open(path, 'wx', mode);
  try {
    try {
      await writeFile(handle, content);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await syncFolder(dirname(path));
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  }
}

/** The names of the files in `folder` and below. A link to a folder is not followed. */
export async function* listFiles(dataDir: string, folder: string): AsyncGenerator<string> {
  for await (const entry of (await opendir(join(dataDir, folder)).catch(ignoreMissing)) ?? []) {
    const name = `${folder}/${entry.name}`;
    const target = entry.isSymbolicLink() ? await stat(join(dataDir, name)).catch(() => {}) : entry;
    if (entry.isDirectory()) yield* listFiles(dataDir, name);
    else if (target?.isFile()) yield name;
  }
}
