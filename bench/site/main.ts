// npm run bench [-- ROW… OPTIONS]: the real server against its targets. See docs/performance.md.
import { cpus, homedir, loadavg, totalmem } from 'node:os';
import { join } from 'node:path';
import { Argument, InvalidArgumentError, Option, program } from 'commander';
import { openCatalogue } from './cache.js';
import { ENGINES } from './engines.js';
import type { Plan } from './plan.js';
import { LAST_RELEASE } from './release/export.js';
import { capacity } from './rows/capacity.js';
import { during } from './rows/during.js';
import { growth } from './rows/growth.js';
import { memory, soak } from './rows/memory.js';
import { pages } from './rows/pages.js';
import { release } from './rows/release.js';
import { searches } from './rows/searches.js';
import { weight } from './rows/weight.js';
import { type Site, startSite } from './site.js';

const ROWS = { pages, searches, release, growth, capacity, during, memory, weight, soak };

function positive(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('Give a number above 0.');
  return Number(text);
}

const engines = new Option('--engines <names...>', 'for growth and capacity').choices(
  Object.keys(ENGINES),
);
program
  .name('npm run bench --')
  .addArgument(new Argument('[rows...]', 'all, if none is named').choices(Object.keys(ROWS)))
  .option('--small <books>', 'for pages, and where growth starts', positive, 10_000)
  .option('--medium <books>', 'for searches and during', positive, 100_000)
  .option('--large <books>', 'for soak, and where growth ends', positive, 1_000_000)
  .option('--file <path>', 'real books in place of all three sizes; growth is left out')
  .addOption(engines.default(Object.keys(ENGINES)))
  .option('--against <commit>', 'for release: a commit, tag or branch', LAST_RELEASE)
  .option('--rounds <number>', 'of each comparison', positive, 5)
  .option('--soak-minutes <number>', 'how long the soak lasts', positive, 10)
  .option('--cache <folder>', 'for built catalogues', join(homedir(), '.cache', 'dustjacket-bench'))
  .option('--build', 'only build what the cache lacks')
  .parse();

const options = program.opts();
const { file, small, medium, large } = options;
const running: Site[] = [];
const plan: Plan = {
  sources: { small: file ?? small, medium: file ?? medium, large: file ?? large },
  engines: options.engines,
  rounds: options.rounds,
  against: options.against,
  cache: options.cache,
  soakMinutes: options.soakMinutes,
  async site(source, engine = 'sqlite') {
    const site = await startSite(options.cache, engine, source);
    running.push(site);
    return site;
  },
  async stopSites() {
    for (const site of running.splice(0)) await site.stop();
  },
};

// Exit handlers stop the servers and remove the copies.
process.setMaxListeners(0);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

if (options.build) {
  for (const engine of plan.engines) {
    const { small, medium, large } = plan.sources;
    for (const source of engine === 'sqlite' ? [small, medium, large] : [small, large]) {
      await (await openCatalogue(options.cache, engine, source)).stop();
    }
  }
  process.exit();
}

const machine = `${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
console.log(`${machine}, Node ${process.version}, load average ${loadavg()[0]?.toFixed(1)}`);
for (const [name, measure] of Object.entries(ROWS)) {
  if (program.args.length > 0 && !program.args.includes(name)) continue;
  const start = performance.now();
  await measure(plan).finally(plan.stopSites);
  console.error(`(${name} took ${Math.round((performance.now() - start) / 1000)} s)`);
}
