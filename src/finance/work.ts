/**
 * A count of the work that has been done, in steps of about one cash flow discounted. Unlike a clock it is the same on
 * every machine, so a bound on it never changes an answer.
 */
let done = 0;
let limit = Number.POSITIVE_INFINITY;

const OVER_THE_LIMIT = new Error('More work than was allowed');

export function spend(steps: number): void {
  done += steps;
  if (done > limit) throw OVER_THE_LIMIT;
}

export function workDone(): number {
  return done;
}

/** Gives up, and returns undefined, as soon as `run` has taken more than so many steps. */
export function within<Result>(steps: number, run: () => Result): Result | undefined {
  limit = done + steps;
  try {
    return run();
  } catch (error) {
    if (error !== OVER_THE_LIMIT) throw error;
    return undefined;
  } finally {
    limit = Number.POSITIVE_INFINITY;
  }
}
