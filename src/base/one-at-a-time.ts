export type InTurn = <T>(work: () => Promise<T>) => Promise<T>;

/** A queue: each piece of work starts when the one before it has ended, well or not. */
export function oneAtATime(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const done = last.then(work);
    // The queue must not keep a result, which may be large.
    last = done.then(
      () => undefined,
      () => undefined,
    );
    return done;
  };
}
