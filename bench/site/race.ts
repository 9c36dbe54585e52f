import { alternate, median, ratios } from '../rounds.js';
import type { Client } from './client.js';
import { type Load, underLoad } from './drive.js';
import { figure, heading, row, type Target } from './report.js';

const WARM_UP_SECONDS = 8;

export interface Runner extends Partial<Load> {
  client: Client;
  paths: string[];
}

export function raceHeading(title: string): void {
  heading(title, 'work', 'ours, requests/s (CPU ms each)', 'against', 'theirs', 'ratio');
}

/** Loads each in turn, round after round. Gives the function that prints one against another. */
export async function race<Name extends string>(rounds: number, runners: Record<Name, Runner>) {
  const warm = new Set<Client['server']>();
  const cpuMs: Record<string, number[]> = {};
  const runs = Object.entries<Runner>(runners).map(([name, { client, paths, ...load }]) => {
    async function run() {
      const result = await underLoad(client, paths, { seconds: 1, ...load });
      (cpuMs[name] ??= []).push(result.cpuMs);
      return result.rate;
    }
    return [name, run];
  });
  const contenders = Object.fromEntries(runs) as Record<Name, () => Promise<number>>;
  // Node needs some ten thousand requests before all of a page's code is compiled.
  for (const { client, paths, connections } of Object.values<Runner>(runners)) {
    if (warm.has(client.server)) continue;
    warm.add(client.server);
    await underLoad(client, paths, { connections, seconds: WARM_UP_SECONDS });
  }
  await alternate(1, contenders);
  const rates = await alternate(rounds, contenders);

  const shown = (name: Name) =>
    `${figure(median(rates[name]))} (${figure(median(cpuMs[name]!.slice(1)))})`;
  return (work: string, ours: Name, theirs: Name, target?: Target) => {
    const ratio = median(ratios(rates[ours], rates[theirs]));
    row([`${work}, ${ours}`, shown(ours), theirs, shown(theirs), ratio], target);
  };
}
