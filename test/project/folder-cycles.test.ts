import { expect, test } from 'vitest';
import { folderCycles } from '../../scripts/folder-cycles.js';

const cyclesIn = (...imports: string[]) => folderCycles(imports.map((one) => one.split(' → ')));

test.each([
  [['src/a/x.ts → src/b/y.ts', 'src/b/z.ts → src/a/w.ts']],
  [['src/a/in/x.ts → src/b/one/y.ts', 'src/b/two/z.ts → src/a/out/w.ts']],
  [['src/parts.ts → src/a/x.ts', 'src/a/y.ts → src/b/z.ts', 'src/b/w.ts → src/parts.ts']],
])('%j is a cycle between folders, though no file imports itself', (imports) => {
  expect(cyclesIn(...imports)).toEqual([imports]);
});

test('a folder may wire its subfolders from one file, and share another with them', () => {
  expect(cyclesIn('src/routes.ts → src/a/x.ts', 'src/a/x.ts → src/schema.ts')).toEqual([]);
});
