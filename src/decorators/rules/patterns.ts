import type { Choice, Rules } from '../types.js';

const hasWildcard = (pattern: string): boolean => /[*?]/.test(pattern);

/** `*` is any run of characters and `?` is one. Unlike a RegExp, this has no catastrophic backtracking. */
export function matches(pattern: string, path: string): boolean {
  let inPattern = 0;
  let inPath = 0;
  let afterStar = -1;
  let starEnd = 0;

  while (inPath < path.length) {
    const wanted = pattern[inPattern];
    if (wanted === '*') {
      afterStar = ++inPattern;
      starEnd = inPath;
      if (afterStar === pattern.length) return true;
    } else if (wanted === '?' || wanted === path[inPath]) {
      const isPair = wanted === '?' && (path.codePointAt(inPath) ?? 0) > 0xffff;
      inPath += isPair ? 2 : 1;
      inPattern++;
    } else if (afterStar === -1) {
      return false;
    } else {
      inPattern = afterStar;
      inPath = ++starEnd;
    }
  }
  while (pattern[inPattern] === '*') inPattern++;
  return inPattern === pattern.length;
}

export class Patterns {
  readonly #exact = new Map<string, Choice>();
  readonly #wildcards: [string, Choice][] = [];
  readonly #excludes: readonly string[];

  /** Where several sets of rules map one pattern, the first wins. All their excludes apply. */
  constructor(rules: readonly Rules[]) {
    for (const [typed, choice] of rules.flatMap((set) => Object.entries(set.mappings ?? {}))) {
      const pattern = typed.normalize();
      if (hasWildcard(pattern)) this.#wildcards.push([pattern, choice]);
      else if (!this.#exact.has(pattern)) this.#exact.set(pattern, choice);
    }
    this.#wildcards.sort(([one], [other]) => other.length - one.length);
    this.#excludes = rules.flatMap((set) => set.excludes ?? []).map((typed) => typed.normalize());
  }

  excludes(path: string): boolean {
    return this.#excludes.some((pattern) => matches(pattern, path));
  }

  choiceFor(path: string): Choice | undefined {
    return (
      this.#exact.get(path) ?? this.#wildcards.find(([pattern]) => matches(pattern, path))?.[1]
    );
  }
}

/** Normalizes to NFC too, since macOS file names may be decomposed. */
function decoded(path: string): string {
  try {
    return path.includes('%') ? decodeURI(path).normalize() : path;
  } catch {
    return path;
  }
}

/** Makes the function that gives a URL's path as patterns see it. */
export function createPathReader(prefix = ''): (url: string) => string {
  const base = decoded(`/${prefix}/`.replace(/\/+/g, '/')).slice(0, -1);
  return (url) => {
    const queryStart = url.indexOf('?');
    const path = decoded(queryStart === -1 ? url : url.slice(0, queryStart));
    const isInside = path.startsWith(base) && (path[base.length] ?? '/') === '/';
    return isInside ? path.slice(base.length) || '/' : path;
  };
}
