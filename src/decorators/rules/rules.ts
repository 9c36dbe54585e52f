import { DecoratorError, unknownDecorator } from '../errors.js';
import type { Choice, Rules } from '../types.js';

export const NONE = 'none';

export function namesIn(choice: Choice): string[] {
  if (typeof choice === 'string') return choice === NONE ? [] : [choice];
  return choice.filter((name) => name !== NONE);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isListOfText(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === 'string');
}

/** Checks rules that came from a JSON file, or from JavaScript with no types. */
export function checkRules(rules: unknown, source: string, has: (name: string) => boolean): Rules {
  const wrong = (problem: string): Error => new DecoratorError(`In ${source}, ${problem}.`);
  if (!isRecord(rules)) throw wrong('there must be an object with "mappings" and "excludes"');

  const { mappings = {}, excludes = [], ...others } = rules;
  const [other] = Object.keys(others);
  if (other) throw wrong(`"${other}" is not known: use "mappings" and "excludes"`);
  if (!isListOfText(excludes)) throw wrong('"excludes" must be a list, like ["/raw/*"]');
  if (!isRecord(mappings)) throw wrong('"mappings" must be an object, like {"/*": "main"}');

  const stray = [...excludes, ...Object.keys(mappings)].find((pattern) => !/^[/*]/.test(pattern));
  if (stray !== undefined) throw wrong(`the pattern "${stray}" must start with / or *`);

  for (const [pattern, choice] of Object.entries(mappings)) {
    if (typeof choice !== 'string' && !isListOfText(choice)) {
      throw wrong(`"${pattern}" must map to a decorator's name or a list of names`);
    }
    const unknown = namesIn(choice).find((name) => !has(name));
    if (unknown !== undefined) throw unknownDecorator(unknown, `"${pattern}" in ${source}`);
  }
  return { mappings: mappings as Record<string, Choice>, excludes };
}
