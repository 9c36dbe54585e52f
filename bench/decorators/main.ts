// npm run bench -- decorators [parsing|serving|growth] [--pages FOLDER]...
// Needs wrk, a JDK and SiteMesh 2's jar.
import { mkdtempSync, rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { measureGrowth } from './growth.js';
import { compareParsing } from './parsing.js';
import { compareServing } from './serving.js';

const { values, positionals: wanted } = parseArgs({
  options: { pages: { type: 'string', multiple: true, default: [] } },
  allowPositionals: true,
});

/** Each tells whether its target is met, if it has one. */
const parts = {
  parsing: (folder: string) => compareParsing(folder, values.pages),
  serving: compareServing,
  growth: measureGrowth,
};
if (wanted.some((name) => !(name in parts))) {
  console.error(`The parts are: ${Object.keys(parts).join(', ')}`);
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), 'decorators-bench-'));
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
try {
  for (const [name, measure] of Object.entries(parts)) {
    if (wanted.length > 0 && !wanted.includes(name)) continue;
    const isMet = await measure(folder);
    if (isMet === undefined) continue;
    console.log(isMet ? 'Target met.' : 'Target MISSED.');
    if (!isMet) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true });
}
