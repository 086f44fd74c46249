import type { Deal } from '../deals/kinds.js';
import { OPTION_NAMES } from '../report/schedule.js';
import { hasAmounts } from './notation/read-notation.js';
import type { Part } from './part.js';
import { readProse } from './prose/verdict.js';
import { isShortEnough, readPart } from './read-part.js';
import type { Reading } from './values/reading.js';
import type { Token } from './values/tokens.js';

/** "210k vs 1,350 a month for 25 years" is one choice, and a sentence can have a "vs" anywhere. */
function asOneText(sides: Token[][], reading: Reading): Part | undefined {
  const tokens = sides.flatMap((side, i): Token[] => {
    const [start = 0, end = 0] = [sides[i - 1]?.at(-1)?.end, side[0]?.start];
    return i === 0
      ? side
      : [{ kind: 'word', text: 'vs', key: 'vs', gap: ' ', start: start + 1, end: end - 1 }, ...side];
  });
  return isShortEnough(tokens) ? readProse(tokens, reading) : undefined;
}

function adopted({ adopt, deals }: Part): Deal[] {
  adopt?.();
  return deals;
}

function adoptSides(parts: Part[], reading: Reading): void {
  for (const [i, { adopt }] of parts.entries()) {
    const [earlier, offered] = [reading.problem, reading.alternatives.length];
    adopt?.();
    // An offer to read one side another way would lose the other sides.
    if (!reading.isSure) reading.alternatives.length = offered;
    if (earlier || !reading.problem || reading.problem.span) continue;
    const message = reading.problem.code === 'ambiguous' ? 'Say which figure is which.' : reading.problem.message;
    reading.problem = { ...reading.problem, message: `Deal ${OPTION_NAMES[i]}: ${message}`, suggestions: [] };
  }
}

/** Reads each side of a "vs" by itself, or else all of them as one sentence. */
export function readDeals(sides: Token[][], reading: Reading): Deal[] {
  const parts: Part[] = [];
  for (const tokens of sides) parts.push(readPart(tokens, reading, parts[0]?.deals[0]));
  const [only, second] = parts;
  if (only && !second) return adopted(only);
  // In a sentence, a side that gives only a rate borrows the rest from the other.
  const standsAlone = ([deal, other]: Deal[]): boolean =>
    !other && (reading.explanations.length === 0 || (deal !== undefined && hasAmounts(deal)));
  const isSettled = parts.every(({ reply, deals }) => reply === 'sure' && standsAlone(deals));
  const whole = isSettled ? undefined : asOneText(sides, reading);
  if (whole && whole.reply !== 'ask') return adopted(whole);
  adoptSides(parts, reading);
  return parts.flatMap(({ deals }) => deals.slice(0, 1));
}
