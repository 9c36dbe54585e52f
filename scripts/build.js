// Type-checks and compiles src/ to dist/. With --if-stale, only when a source is newer than dist/.
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { COMMAND, isStale } from './stale.js';

if (!process.argv.includes('--if-stale') || isStale()) {
  console.error('Building Dustjacket…');
  rmSync('dist', { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const build = spawnSync(process.execPath, [tsc, '--noEmitOnError'], { stdio: 'inherit' });
  if (build.status === 0) chmodSync(COMMAND, 0o755);
  process.exitCode = build.status ?? 1;
}
