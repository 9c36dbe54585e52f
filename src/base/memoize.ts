/** Caches a pure function's answers by its one argument. At `most` answers, the cache is emptied. */
export function memoize<Given, Answer>(
  compute: (given: Given) => Answer,
  most = 1000,
): (given: Given) => Answer {
  const known = new Map<Given, Answer>();
  return (given) => {
    let answer = known.get(given);
    if (answer !== undefined) return answer;
    if (known.size >= most) known.clear();
    known.set(given, (answer = compute(given)));
    return answer;
  };
}
