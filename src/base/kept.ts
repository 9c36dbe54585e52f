import { MINUTE, type Clock } from './clock.js';

/** Figures that are dear to work out. Those that `isLarge` says so of are kept for a minute. */
export function keptIfLarge<T>(
  clock: Clock,
  read: () => Promise<T>,
  isLarge: (value: T) => boolean,
): () => Promise<T> {
  let kept: { value: T; at: number } | undefined;
  return async () => {
    const at = clock.now();
    if (kept && Math.abs(at - kept.at) < MINUTE) return kept.value;
    const value = await read();
    kept = isLarge(value) ? { value, at } : undefined;
    return value;
  };
}
