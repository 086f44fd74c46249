import type { Description } from '../../deals/kind.js';
import type { Scope } from '../values/quantities.js';
import type { Token } from '../values/tokens.js';
import { type Fill, type Piece, piecesAt } from './pieces.js';

/** A piece, and the index of its first token. */
export type Step = Piece & { at: number };

export interface Leeway {
  /** Rules pieces out. */
  allows?: (step: Step) => boolean;
  /** Lets a token go by, where no piece takes it. */
  passesOver?: (token: Token) => boolean;
}

/** Far more than any real question takes. */
const MOST_STEPS = 2_000;

/** An amount with no label and no "a month" is a payment only after the sum that it repays, as in loan 9000 300. */
function isLonePayment({ slots }: Description, [fill, rhythm]: Fill[], filled: Map<string, unknown>): boolean {
  const slot = slots[fill?.slot ?? ''];
  if (!fill?.isBare || rhythm || !slot?.rhythm || slot.type.name !== 'amount') return false;
  const [first = ''] = Object.keys(slots);
  return !filled.has(first) || !(slots[first]?.word === undefined || slots[first].isLabelOptional);
}

/**
 * The first way, in the order of the rules, to take every token into a kind's slots. Undefined if there is none.
 */
export function fillSlots(kind: Description, scope: Scope, { allows, passesOver }: Leeway = {}): Step[] | undefined {
  const known: Step[][] = [];
  let tried = 0;
  // Only pieces that lead on to the end are kept, so that a text with a strange word is given up at once.
  const stepsAt = (at: number): Step[] => {
    const token = scope.tokens[at];
    known[at] ??= [...piecesAt(kind, scope, at), ...(token && passesOver?.(token) ? [{ next: at + 1, fills: [] }] : [])]
      .map((piece) => ({ ...piece, at }))
      .filter(
        (step) => (allows?.(step) ?? true) && (step.next === scope.tokens.length || stepsAt(step.next).length > 0),
      );
    return known[at];
  };
  const from = (at: number, filled: Map<string, unknown>): Step[] | undefined => {
    if (at === scope.tokens.length) return [];
    let needsLabel = false;
    for (const step of stepsAt(at)) {
      needsLabel ||= isLonePayment(kind, step.fills, filled);
      tried += 1;
      if (tried > MOST_STEPS) return undefined;
      if (needsLabel && step.fills[0]?.isBare) continue;
      const isFree = ({ slot, value }: Fill): boolean =>
        !filled.has(slot) || (typeof value === 'string' && filled.get(slot) === value);
      const rest =
        step.fills.every(isFree) &&
        from(step.next, new Map([...filled, ...step.fills.map(({ slot, value }) => [slot, value] as const)]));
      if (rest) return [step, ...rest];
    }
    return undefined;
  };
  return from(0, new Map());
}
