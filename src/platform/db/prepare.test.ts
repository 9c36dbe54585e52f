import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

// The compiler reports each @ts-expect-error whose next line is accepted.
const SOURCE = `
import type { Database } from './database.js';
import type { Param } from './prepare.js';

declare const db: Database;
const books = db.query.selectFrom('books').select('id');
type ById = Param<{ id: number }>;

const byId = db.prepare((param: ById) => books.where('id', '=', param('id')));
void byId({ id: 1 });

// @ts-expect-error A builder gets no values.
db.prepare((given: { id: number }) => (given.id ? books.limit(1) : books));
// @ts-expect-error Nor can it read them from its parameter.
db.prepare((param: ById) => (param.id ? books.limit(1) : books));
// @ts-expect-error A placeholder is no number.
db.prepare((param: ById) => books.limit(param('id') + 1));
// @ts-expect-error The name is checked.
db.prepare((param: ById) => books.where('id', '=', param('key')));
// @ts-expect-error So is the column's type.
db.prepare((param: ById) => books.where('title', '=', param('id')));
// @ts-expect-error A value is never null.
db.prepare((param: Param<{ id: number | null }>) => books);
// @ts-expect-error Nor is it optional.
db.prepare((param: Param<{ id?: number }>) => books);
// @ts-expect-error Nor is it a flag to choose by.
db.prepare((param: Param<{ isLong: boolean }>) => books);
// @ts-expect-error Each value must be given.
void byId({});
`;

function typeErrorsOf(source: string): string[] {
  const path = fileURLToPath(new URL('example.ts', import.meta.url)).replaceAll('\\', '/');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === path ? source : ts.sys.readFile(file));
  const program = ts.createProgram([path], options, host);
  const file = program.getSourceFile(path)!;
  return program.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => {
    const line = source.slice(start).split('\n', 1)[0];
    return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}

test('the compiler refuses a builder that takes placeholders for values', () => {
  expect(typeErrorsOf(SOURCE)).toEqual([]);
});
