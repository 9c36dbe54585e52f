import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import Fastify from 'fastify';
import { onTestFinished } from 'vitest';
import { decorators, type DecoratorsOptions } from '../../src/decorators/index.js';

type Files = Record<string, string | Buffer>;

export function writeFiles(folder: string, files: Files): void {
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
}

/** A folder that lasts as long as the test. */
export function folderOf(files: Files = {}): string {
  const folder = mkdtempSync(join(tmpdir(), 'decorators-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

/** Decorators that each write `name[body]`. */
export function labelled(...names: string[]): Files {
  return Object.fromEntries(names.map((name) => [`${name}.eta`, `${name}[<%~ it.page.body %>]`]));
}

export const wholeLayout =
  '<!doctype html><html><head><title><%~ it.page.title %></title><%~ it.page.head %></head>' +
  '<body><main><%~ it.page.body %></main></body></html>';

/** An app with no plugins, and the warnings and errors that it logs. */
export function loggingApp() {
  const logged: string[] = [];
  const write = (line: string) => logged.push(JSON.parse(line).msg);
  const app = Fastify({
    logger: { level: 'warn', stream: { write } },
    forceCloseConnections: true,
  });
  onTestFinished(() => app.close());
  return { app, logged };
}

/** Maps `/*` to `main`. `show` asks for a path, which answers with the HTML that it is given. */
export async function decoratedApp(files: Files, options: DecoratorsOptions = {}) {
  const { app, logged } = loggingApp();
  const root = folderOf(files);
  await app.register(decorators, { root, mappings: { '/*': 'main' }, ...options });

  let page: string | Buffer = '';
  app.setNotFoundHandler((_request, reply) => reply.type('text/html').send(page));
  function show(html: string | Buffer, url = '/a', headers: Record<string, string> = {}) {
    page = html;
    return app.inject({ url, headers });
  }
  const text = async (...request: Parameters<typeof show>) => (await show(...request)).body;
  return { app, root, logged, show, text };
}
