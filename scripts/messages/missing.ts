import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The command line speaks English. */
export const isTranslated = (key: string): boolean => !key.includes('.cli.');

const read = (file: string): Record<string, string> =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};

/** The files of a language that lack messages, each with the keys and their English. */
export function missingIn(language: string, root = 'messages') {
  return readdirSync(join(root, 'en'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.json'))
    .sort()
    .map((name) => {
      const file = join(root, language, name);
      const own = read(file);
      const english = Object.entries(read(join(root, 'en', name)));
      return { file, messages: english.filter(([key]) => isTranslated(key) && !own[key]) };
    })
    .filter(({ messages }) => messages.length > 0);
}
