import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parsePage } from '../../dist/decorators/index.js';
import { alternate, median, ratios } from '../rounds.js';
import { folderSample, generatedSamples } from './samples.js';
import { startSiteMesh, type SiteMesh } from './sitemesh.js';

const TARGET = 5;
const ROUNDS = 7;
const ROUND_MS = 150;

function microseconds(html: string, milliseconds: number): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count++) {
    const page = parsePage(html);
    if (!page.title || !page.body) throw new Error('A page lost its title or its body.');
  }
  return ((performance.now() - start) * 1000) / count;
}

/** Each parser's mean time for a page, in each round. */
async function timeParsers(pages: string[], siteMesh: SiteMesh, folder: string, warmUp: number) {
  const files = pages.map((html, index) => ({ html, path: join(folder, `${index}.html`) }));
  for (const { html, path } of files) writeFileSync(path, html);

  async function mean(parser: 'ours' | 'fast' | 'html', milliseconds: number): Promise<number> {
    const each = Math.ceil(milliseconds / files.length);
    let total = 0;
    for (const { html, path } of files) {
      total +=
        parser === 'ours'
          ? microseconds(html, each)
          : await siteMesh.microseconds(parser, path, each);
    }
    return total / files.length;
  }

  const contenders = (milliseconds: number) => ({
    ours: () => mean('ours', milliseconds),
    fast: () => mean('fast', milliseconds),
    html: () => mean('html', milliseconds),
  });
  await alternate(1, contenders(warmUp));
  return alternate(ROUNDS, contenders(ROUND_MS));
}

export async function compareParsing(folder: string, pageFolders: string[]): Promise<boolean> {
  console.log("\nParsing, in µs a page, against SiteMesh 2's faster parser");
  const samples = [...generatedSamples(), ...pageFolders.map(folderSample)];
  const siteMesh = startSiteMesh(folder);
  const rows = [];
  try {
    for (const { name, pages, hasTarget } of samples) {
      const times = await timeParsers(pages, siteMesh, folder, rows.length === 0 ? 3000 : 500);
      const faster = median(times.fast) < median(times.html) ? times.fast : times.html;
      rows.push({
        pages: name,
        KB: Math.round(pages.join('').length / pages.length / 1000),
        parsePage: Number(median(times.ours).toFixed(1)),
        FastPageParser: Math.round(median(times.fast)),
        HTMLPageParser: Math.round(median(times.html)),
        ratio: Number(median(ratios(faster, times.ours)).toFixed(1)),
        target: hasTarget ? TARGET : 'none',
      });
    }
  } finally {
    siteMesh.stop();
  }
  console.table(rows);
  return rows.every(({ ratio, target }) => target === 'none' || ratio >= TARGET);
}
