// The pages whose parsing is timed: generated ones, and a sample of any folders of real ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { render, views } from './pages.js';

const PAGES_PER_FOLDER = 20;

export interface Sample {
  name: string;
  pages: string[];
  /** The target is for real pages, and for generated ones that have scripts and comments. */
  hasTarget: boolean;
}

export function generatedSamples(): Sample[] {
  return Object.entries(views).flatMap(([name, view]) =>
    [20, 200].map((kilobytes) => ({
      name,
      pages: [render(view, kilobytes)],
      hasTarget: view.includes('<script'),
    })),
  );
}

/** Pages with a title, taken at even steps through the folder's files in the order of their names. */
export function folderSample(folder: string): Sample {
  const all = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith('.html'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
    .map((file) => readFileSync(file, 'utf8'))
    .filter((html) => /<title>\s*[^<\s]/i.test(html));
  if (all.length === 0) throw new Error(`${folder} has no .html file with a title.`);

  const step = Math.ceil(all.length / PAGES_PER_FOLDER);
  return { name: folder, pages: all.filter((_, index) => index % step === 0), hasTarget: true };
}
