import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const manual = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const prose = (file: string) => readFileSync(file, 'utf8').replace(/```.*?```/gs, '');
const anchorsOf = (file: string) =>
  [...prose(file).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link in the docs leads to a file, and to a heading in it', () => {
  const broken = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...manual].flatMap((file) =>
    [...prose(file).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(file), path) : file;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map(([link]) => `${file}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the README links to every page of the docs', () => {
  expect(manual.filter((file) => !prose('README.md').includes(`(${file})`))).toEqual([]);
});
