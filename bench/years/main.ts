// npm run bench -- years: every page of an old library, and its desk beside long work.
// See docs/performance.md.
import { homedir } from 'node:os';
import { join } from 'node:path';
import { Option, program } from 'commander';
import { type Engine, ENGINES } from '../site/engines.js';
import { timeDesk } from './desk.js';
import { longWorkOn } from './long-work.js';
import { startOldSite } from './old-site.js';
import { reportPages, timePages } from './pages.js';

const engines = new Option('--engines <names...>').choices(Object.keys(ENGINES));
const options = program
  .name('npm run bench -- years')
  .option('--books <number>', 'of the old library', Number, 100_000)
  .addOption(engines.default(Object.keys(ENGINES)))
  .option('--pages <pattern>', 'only the addresses that match', '')
  .option('--work <pattern>', 'only the long work whose name matches', '')
  .option('--all', 'also print the addresses that meet their targets')
  .option('--cache <folder>', 'for built libraries', join(homedir(), '.cache', 'dustjacket-bench'))
  .parse()
  .opts();

// Exit handlers stop the servers and remove the copies.
process.setMaxListeners(0);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

for (const engine of options.engines as Engine[]) {
  const small = await startOldSite(options.cache, engine, options.books / 10);
  const large = await startOldSite(options.cache, engine, options.books);

  console.log(`\n### Pages on ${ENGINES[engine]}, ${large.size.toLocaleString('en')} books`);
  const timings = await timePages(small, large, new RegExp(options.pages));
  reportPages(timings, options.all);
  await small.stop();

  const [dearest] = timings
    .filter(({ visit }) => visit.as === 'visitor')
    .sort((one, other) => other.large - one.large);
  const works = Object.entries(await longWorkOn(large, dearest!.visit.path));
  const chosen = works.filter(([name]) => new RegExp(options.work).test(name));
  const title = `A desk scan’s 95th percentile on ${ENGINES[engine]}`;
  if (chosen.length > 0) await timeDesk(large, Object.fromEntries(chosen), title);
  await large.stop();
}
process.exit();
