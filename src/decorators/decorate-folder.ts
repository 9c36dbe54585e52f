import { copyFile, mkdir, readdir, readFile, realpath, stat, writeFile } from 'node:fs/promises';
import { dirname, join, resolve, sep } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { DecoratorError, messageOf } from './errors.js';
import { parseHtml } from './page/parse.js';
import { decorators } from './plugin.js';
import type { DecoratorsOptions } from './types.js';

export type FolderOptions = Omit<DecoratorsOptions, 'prefix' | 'parsers'>;

/** Files are named from the source folder, with forward slashes. */
export interface FolderResult {
  decorated: string[];
  /** Files that are not HTML, and pages that get no decorator. */
  copied: string[];
  failed: { file: string; message: string }[];
  /** Errors that were recovered from, such as a broken override. */
  warnings: string[];
}

const isInside = (path: string, folder: string): boolean => (path + sep).startsWith(folder + sep);

async function listFiles(folder: string, skipped: string, prefix = ''): Promise<string[]> {
  const files: string[] = [];
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) files.push(prefix + entry.name);
    else if (path !== skipped)
      files.push(...(await listFiles(path, skipped, `${prefix}${entry.name}/`)));
  }
  return files.sort();
}

async function openFolders(sourceDir: string, targetDir: string): Promise<[string, string]> {
  if (!(await stat(sourceDir).catch(() => undefined))?.isDirectory()) {
    throw new DecoratorError(`${resolve(sourceDir)} is not a folder. Name the one with the pages.`);
  }
  const source = await realpath(sourceDir);
  await mkdir(targetDir, { recursive: true });
  const target = await realpath(targetDir);
  if (isInside(source, target)) {
    throw new DecoratorError(`Writing to ${target} could replace the pages. Name another folder.`);
  }
  return [source, target];
}

/** A file has no Content-Type, so it needs a charset tag or a byte order mark. */
function withEncoding(html: string): string {
  const declares = parseHtml(html).declarations.some(({ kind }) => kind === 'charset');
  return declares || Buffer.byteLength(html) === html.length ? html : `\uFEFF${html}`;
}

/** Pages go through an application that never listens, so mappers and locals get a request. */
async function createApp(options: FolderOptions, warnings: string[]): Promise<FastifyInstance> {
  const { fastify } = await import('fastify');
  function write(line: string): void {
    const { msg } = JSON.parse(line) as { msg: string };
    if (!warnings.includes(msg)) warnings.push(msg);
  }
  const app = fastify({ logger: { level: 'warn', stream: { write } } });
  await app.register(decorators, { inlineDecorators: true, ...options });
  app.setErrorHandler((error, _request, reply) =>
    reply.code(500).type('text/plain').send(messageOf(error)),
  );
  return app;
}

/** Writes a copy of a folder in which each HTML file is decorated as if it were served at `/`. */
export async function decorateFolder(
  sourceDir: string,
  targetDir: string,
  options: FolderOptions,
): Promise<FolderResult> {
  const result: FolderResult = { decorated: [], copied: [], failed: [], warnings: [] };
  const app = await createApp(options, result.warnings);
  let page = Buffer.alloc(0);
  app.get('/*', (_request, reply) => reply.type('text/html').send(page));

  async function convert(file: string, from: string, to: string): Promise<boolean> {
    await mkdir(dirname(to), { recursive: true });
    if (/\.html?$/i.test(file)) {
      page = await readFile(from);
      const answer = await app.inject(`/${encodeURI(file).replace(/[?#]/g, encodeURIComponent)}`);
      if (answer.statusCode !== 200) throw new Error(answer.body);
      if (!answer.rawPayload.equals(page)) {
        await writeFile(to, withEncoding(answer.body));
        return true;
      }
    }
    await copyFile(from, to);
    return false;
  }

  try {
    const [source, target] = await openFolders(sourceDir, targetDir);
    for (const file of await listFiles(source, target)) {
      try {
        const from = await realpath(join(source, file));
        if (!isInside(from, source)) throw new Error('It is a link that leads out of the folder.');
        if (!(await stat(from)).isFile()) throw new Error('It is not an ordinary file.');
        const isDecorated = await convert(file, from, join(target, file));
        result[isDecorated ? 'decorated' : 'copied'].push(file);
      } catch (error) {
        result.failed.push({ file, message: messageOf(error) });
      }
    }
  } finally {
    await app.close();
  }
  return result;
}
