export const STEPS = ['top', 'up', 'down', 'remove'] as const;
export type Step = (typeof STEPS)[number];

/** The items after one of them has moved or gone. Past either end, it stays where it is. */
export function rearranged<Item>(items: Item[], index: number, step: Step): Item[] {
  const others = items.filter((_, at) => at !== index);
  if (step === 'remove') return others;
  const to = { top: 0, up: Math.max(0, index - 1), down: index + 1 }[step];
  return [...others.slice(0, to), ...items.slice(index, index + 1), ...others.slice(to)];
}
