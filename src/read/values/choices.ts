export interface Option<Value> {
  value: Value;
  /** What this reading would mean, short enough for a button. */
  label: string;
  /** How much less likely than the plainest reading. Equal costs that both make sense are put to the person. */
  cost?: number;
}

/** Picks one way to read something unclear. The same key gives the same pick throughout one run. */
export type Choose = <Value>(key: string, options: [Option<Value>, ...Option<Value>[]]) => Value;

export interface Run<Result> {
  result: Result;
  cost: number;
  /** The label picked for each key. */
  picks: Map<string, string>;
}

const MOST_RUNS = 64;

/**
 * Reads a text once for each combination of choices, cheapest first, and returns the cheapest
 * readings that are whole. If none is, `whole` is empty and `plainest` explains why.
 */
export function explore<Result>(
  read: (choose: Choose) => Result,
  isWhole: (result: Result) => boolean,
  /** Added to the cost of a run once it is read. */
  surchargeOf: (result: Result) => number = () => 0,
): { plainest: Run<Result>; whole: Run<Result>[]; gaveUp?: boolean } {
  const waiting: { path: number[]; cost: number }[] = [];
  const runOnce = (path: number[]): Run<Result> => {
    const taken = new Map<string, number>();
    const picks = new Map<string, string>();
    let cost = 0;
    const result = read((key, options) => {
      const sorted = [...options].sort((a, b) => (a.cost ?? 0) - (b.cost ?? 0));
      const known = taken.get(key);
      const index = known ?? path[taken.size] ?? 0;
      const picked = sorted[index] ?? options[0];
      if (known !== undefined) return picked.value;
      if (taken.size >= path.length) {
        for (const [other, option] of sorted.entries()) {
          if (other > 0) waiting.push({ path: [...taken.values(), other], cost: cost + (option.cost ?? 0) });
        }
      }
      taken.set(key, index);
      picks.set(key, picked.label);
      cost += picked.cost ?? 0;
      return picked.value;
    });
    return { result, cost: cost + surchargeOf(result), picks };
  };

  const plainest = runOnce([]);
  if (waiting.length === 0) return { plainest, whole: [plainest] };
  let whole = isWhole(plainest.result) ? [plainest] : [];
  for (let runs = 1; runs < MOST_RUNS; runs += 1) {
    const next = waiting.sort((a, b) => a.cost - b.cost).shift();
    const best = whole[0]?.cost ?? Number.POSITIVE_INFINITY;
    if (!next || next.cost > best) return { plainest, whole };
    const run = runOnce(next.path);
    if (run.cost <= best && isWhole(run.result)) whole = run.cost < best ? [run] : [...whole, run];
  }
  return { plainest, whole, gaveUp: true };
}
