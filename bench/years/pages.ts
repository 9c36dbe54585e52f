import { median } from '../rounds.js';
import { figure } from '../site/report.js';
import type { OldSite } from './old-site.js';
import { timed } from './timed.js';
import type { Visit } from './visits.js';

const MOST_GROWTH = 3;
const MOST_BOOK_PAGES = 25;
const ROUNDS = 15;
/** A slow page gets fewer rounds. */
const ENOUGH_MS = 1500;

export interface Timing {
  visit: Visit;
  small: number;
  large: number;
}

const isBookPage = ({ path }: Visit) => path.startsWith('/books/1-');

async function visit(site: OldSite, i: number): Promise<number> {
  const { as, path, status } = site.visits[i]!;
  const answer = await timed(site[as], path);
  if (answer.status !== status)
    throw new Error(`${path} answered ${answer.status}, not ${status}.`);
  return answer.ms;
}

/** The median of each address on both sites in turn, after a first visit that is not counted. */
export async function timePages(small: OldSite, large: OldSite, only: RegExp): Promise<Timing[]> {
  const bookPage = large.visits.findIndex(isBookPage);
  for (const site of [small, large]) for (let i = 0; i < 500; i++) await visit(site, bookPage);

  const timings = [];
  for (const [i, one] of large.visits.entries()) {
    if (i !== bookPage && !only.test(one.path)) continue;
    const rounds: [number, number][] = [];
    const start = performance.now();
    while (
      rounds.length < 2 ||
      (rounds.length <= ROUNDS && performance.now() - start < ENOUGH_MS)
    ) {
      rounds.push([await visit(small, i), await visit(large, i)]);
    }
    const of = (site: 0 | 1) => median(rounds.slice(1).map((round) => round[site]));
    timings.push({ visit: one, small: of(0), large: of(1) });
  }
  return timings;
}

/** Prints the addresses that miss a target or grow by design, or with `isFull` all of them. */
export function reportPages(timings: Timing[], isFull: boolean): void {
  const bookPage = timings.find(({ visit }) => isBookPage(visit))!.large;
  console.log('\n| address | as | shows | a tenth, ms | old, ms | ratio | book pages | result |');
  console.log(`${'| --- '.repeat(8)}|`);
  let missed = 0;
  for (const { visit, small, large } of timings) {
    const isFixed = visit.shows === 'fixed';
    const isMissed = isFixed && (large / small > MOST_GROWTH || large / bookPage > MOST_BOOK_PAGES);
    if (isMissed) missed++;
    if (isFixed && !isMissed && !isFull) continue;
    const figures = [small, large, large / small, large / bookPage].map(figure);
    const result = isMissed ? 'MISSED' : isFixed ? 'met' : '';
    console.log(`| ${[visit.path, visit.as, visit.shows, ...figures, result].join(' | ')} |`);
  }
  const fixed = timings.filter(({ visit }) => visit.shows === 'fixed').length;
  console.log(
    `\n${fixed - missed} of ${fixed} addresses that show a fixed amount take at most ${MOST_GROWTH} ` +
      `times as long, and at most ${MOST_BOOK_PAGES} book pages of ${figure(bookPage)} ms.`,
  );
  if (missed > 0) process.exitCode = 1;
}
