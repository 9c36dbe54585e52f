import { readdirSync, statSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

// Some file systems emit no watch events: network shares, and Docker's mounts on some hosts.
const RECHECK_MS = 1000;

export interface FolderFile {
  /** Relative to its root, with forward slashes. */
  name: string;
  path: string;
  /** The last root holds the application's own files, and those before it hold overrides. */
  isOverride: boolean;
}

function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** The files in the decorator folders, and whether they have changed. */
export class FolderWatcher {
  files: FolderFile[] = [];
  readonly roots: string[];
  #watchers: FSWatcher[] = [];
  #fingerprint = '';
  #checkedAt = -Infinity;
  #wasTouched = true;

  constructor(roots: string | readonly string[]) {
    this.roots = [roots].flat().map((root) => resolve(root));
  }

  /** Scans the disk only after a watch event, once a second, or when forced. */
  hasChanged(forceScan: boolean): boolean {
    const now = Date.now();
    if (!forceScan && !this.#wasTouched && Math.abs(now - this.#checkedAt) < RECHECK_MS)
      return false;
    this.#checkedAt = now;

    const { files, folders, fingerprint } = this.#scan();
    if (!this.#wasTouched && fingerprint === this.#fingerprint) return false;
    this.files = files;
    this.#fingerprint = fingerprint;
    this.#wasTouched = false;
    this.close();
    for (const folder of folders) this.#watch(folder);
    for (const root of this.roots) this.#watch(dirname(root), basename(root));
    return true;
  }

  close(): void {
    for (const watcher of this.#watchers.splice(0)) watcher.close();
  }

  #scan(): { files: FolderFile[]; folders: string[]; fingerprint: string } {
    const found = { files: [] as FolderFile[], folders: [] as string[], fingerprint: '' };

    function visit(folder: string, prefix: string, isOverride: boolean): void {
      const entries = unlessMissing(() => readdirSync(folder, { withFileTypes: true }));
      if (entries) found.folders.push(folder);
      for (const entry of entries ?? []) {
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        const path = join(folder, entry.name);
        if (entry.isDirectory()) visit(path, `${prefix}${entry.name}/`, isOverride);
        const stats = unlessMissing(() => statSync(path));
        if (!stats?.isFile()) continue;
        found.files.push({ name: prefix + entry.name, path, isOverride });
        found.fingerprint += `${path} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}\n`;
      }
    }

    this.roots.forEach((root, index) => visit(root, '', index < this.roots.length - 1));
    return found;
  }

  /** A folder that cannot be watched is still polled. */
  #watch(folder: string, only?: string): void {
    const watcher = unlessMissing(() => watch(folder, { persistent: false }));
    if (!watcher) return;
    watcher.on('error', () => watcher.close());
    watcher.on('change', (_event, name) => {
      if (only === undefined || name === only) this.#wasTouched = true;
    });
    this.#watchers.push(watcher);
  }
}
