// An earlier commit, in a folder of its own in the cache.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Source } from '../cache.js';
import { here } from '../processes.js';

/** Version 0.1.0. */
export const LAST_RELEASE = 'bbf2925';

export interface Release {
  /** Its `dustjacket` command. */
  command: string;
  /** The cache of the catalogues that it has built. */
  catalogues: string;
}

const git = (...words: string[]) =>
  execFileSync('git', words, { cwd: here('../..'), maxBuffer: Infinity });

function commitOf(revision: string): string {
  try {
    return git('rev-parse', '--verify', '--quiet', `${revision}^{commit}`).toString().trim();
  } catch {
    throw new Error(`This clone has no commit ${revision}. Fetch it, or name one with --against.`);
  }
}

function exportTo(folder: string, commit: string): void {
  console.error(`Exporting ${folder}`);
  const partial = `${folder}.part`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  execFileSync('tar', ['-x', '-C', partial], { input: git('archive', commit) });
  renameSync(partial, folder);
}

/**
 * A release refuses a database with later migrations, so its own benchmark builds the catalogue,
 * which this checkout can then upgrade. That command also installs and compiles the release.
 */
export function prepareRelease(cache: string, revision: string, source: Source): Release {
  const commit = commitOf(revision);
  const folder = resolve(cache, 'releases', commit);
  const checkout = join(folder, 'checkout');
  const catalogues = join(folder, 'catalogues');
  if (!existsSync(checkout)) exportTo(checkout, commit);

  const books =
    typeof source === 'number'
      ? ['--small', '--medium', '--large'].flatMap((size) => [size, String(source)])
      : ['--file', resolve(source)];
  const build = ['--build', '--engines', 'sqlite', '--cache', catalogues, ...books];
  execFileSync('npm', ['run', '--silent', 'bench', '--', ...build], {
    cwd: checkout,
    stdio: ['ignore', 2, 2],
  });
  return { command: join(checkout, 'dist/cli/main.js'), catalogues };
}
