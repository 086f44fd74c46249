/** A function's value at a point, and the step that Newton's method (or a better one) takes from there. */
export interface Probe {
  value: number;
  step: number;
}

const MOST_STEPS = 200;

/**
 * The root between a point where the function is negative and one where it is positive. A step
 * that leaves the bracket, or stops shrinking, gives way to bisection, so this always ends.
 */
export function rootInBracket(
  probe: (x: number) => Probe,
  negativeAt: number,
  positiveAt: number,
  start: number,
  tolerance: number,
): number {
  let negative = negativeAt;
  let positive = positiveAt;
  let x = start;
  let lastMove = Number.POSITIVE_INFINITY;
  let moveBefore = lastMove;
  for (let count = 0; count < MOST_STEPS; count += 1) {
    const { value, step } = probe(x);
    if (value === 0) return x;
    if (value < 0) negative = x;
    else positive = x;
    let next = x + step;
    const inside = (next - negative) * (next - positive) <= 0;
    if (inside && Math.abs(step) <= tolerance && step !== 0) return next;
    if (!inside || step === 0 || Math.abs(step) > moveBefore / 2) next = (negative + positive) / 2;
    if (next === x) return x;
    moveBefore = lastMove;
    lastMove = Math.abs(next - x);
    x = next;
  }
  return x;
}
