import { givenSlots, type Kind } from '../../deals/kind.js';
import { type Deal, kindOf } from '../../deals/kinds.js';
import { Formatter } from '../../report/format.js';
import { isProblem } from '../../report/problem.js';
import { TELLING_FIRST } from '../exact/read-exact.js';
import { afterWords } from '../exact/slot-values.js';
import type { Scope } from '../values/quantities.js';
import { fillSlots, type Leeway, type Step } from './fill.js';
import { namesOf } from './pieces.js';

/**
 * `whole`: it has all that it needs and no more, though it may have no answer. `odd`: it is whole, but breaks a rule of
 * sense or could be read another way. `short`: a value is missing. `full`: it leaves nothing to find.
 */
export type Standing = 'whole' | 'odd' | 'short' | 'full';

/** A deal that the rules of notation read. Nothing is written to the `Reading` until it is adopted. */
export interface Noted {
  deal: Deal;
  standing: Standing;
  steps: Step[];
}

/** No label has these, and nearly every sentence does, so most prose is ruled out at a glance. */
const OF_A_SENTENCE = new Set(['the', 'is', 'what', 'how', 'my', 'we', 'if', 'it', 'will']);

const BEST_FIRST: Standing[] = ['whole', 'odd', 'short', 'full'];

export function standingOf(deal: Deal, format: Formatter): Standing {
  const kind = kindOf(deal);
  // A list can be slow to solve, and lacks nothing.
  if (kind.head) return 'whole';
  const worked = kind.work(deal, format);
  if (!isProblem(worked)) return kind.oddities(deal, worked).length > 0 ? 'odd' : 'whole';
  return worked.code === 'missing' ? 'short' : worked.code === 'conflict' ? 'full' : 'whole';
}

export function valuesOf(steps: Step[]): Record<string, unknown> {
  return Object.fromEntries(steps.flatMap(({ fills }) => fills.map(({ slot, value }) => [slot, value])));
}

/** Whether a deal says how much, as a rate alone does not. */
export function hasAmounts(deal: Deal): boolean {
  return givenSlots(kindOf(deal).slots, deal).some(([, { type }]) => /^(?:amount|gain|multiple|days)$/.test(type.name));
}

function isNamed(kind: Kind<Deal>, scope: Scope): boolean {
  return namesOf(kind).some((name) => scope.tokens.some((_, at) => afterWords(scope, at, name) !== undefined));
}

/** "20% down 6%" is whole whichever value the label takes. */
function hasLooseLabel(kind: Kind<Deal>, scope: Scope, steps: Step[], format: Formatter): boolean {
  return steps.some(({ at, fills: [fill], trails }, i) => {
    if (trails || !fill || !kind.slots[fill.slot]?.isLabelLoose || !steps[i - 1]?.fills[0]?.isBare) return false;
    const other = fillSlots(kind, scope, { allows: (step) => step.at !== at });
    const deal = other && { kind: kind.id, ...valuesOf(other) };
    return kind.holds(deal) && standingOf(deal, format) === 'whole';
  });
}

/** Reads the tokens as one kind. `known` holds values from elsewhere, which the text's own replace. */
export function readAs(kind: Kind<Deal>, scope: Scope, known: object = {}, leeway: Leeway = {}): Noted | undefined {
  const { reading } = scope;
  const earlier = reading.problem;
  const steps = fillSlots(kind, scope, leeway);
  const deal = steps && { ...known, kind: kind.id, ...valuesOf(steps) };
  if (!steps || !kind.holds(deal)) {
    reading.problem = earlier;
    return undefined;
  }
  const format = new Formatter(reading.notation.style);
  const standing = standingOf(deal, format);
  return {
    deal,
    steps,
    standing: standing === 'whole' && hasLooseLabel(kind, scope, steps, format) ? 'odd' : standing,
  };
}

function best(readings: (() => Noted | undefined)[]): Noted | undefined {
  const found: Noted[] = [];
  for (const read of readings) {
    const noted = read();
    if (noted?.standing === 'whole') return noted;
    if (noted) found.push(noted);
  }
  return found.sort((a, b) => BEST_FIRST.indexOf(a.standing) - BEST_FIRST.indexOf(b.standing))[0];
}

/** Reads the tokens as a change to a deal. A value with no label replaces the one value that it could be. */
export function readChange(base: Deal, scope: Scope, passesOver?: Leeway['passesOver']): Noted | undefined {
  const kind = kindOf(base);
  const replaceable = givenSlots(kind.slots, base).filter(([, { type }]) => type.name === 'amount');
  const allows = ({ fills: [fill, rhythm] }: Step): boolean => {
    const type = fill?.isBare ? kind.slots[fill.slot]?.type.name : undefined;
    if (type !== 'amount' || rhythm) return type !== 'percent';
    const near = replaceable.filter(([, , old]) => Math.abs(Math.log10(Number(old) / Number(fill?.value))) < 1);
    const [only, other] = replaceable.length === 1 ? replaceable : near;
    return only && !other ? only[0] === fill?.slot : !(`${fill?.slot}` in base);
  };
  return readAs(kind, scope, base, { allows, passesOver });
}

/** In "loan 300k 6% 30 years vs 5.5%", the second deal is the first with another rate. Its fees are its own. */
function readVariant(first: Deal, scope: Scope): Noted | undefined {
  const kind = kindOf(first);
  const kept = Object.fromEntries(Object.entries(first).filter(([id]) => kind.slots[id]?.field !== 'extras'));
  const variant = kind.holds(kept) && !kind.head ? readChange(kept, scope) : undefined;
  if (variant?.standing !== 'whole') return undefined;
  scope.reading.note('What a deal leaves out, it takes from the first');
  return variant;
}

/**
 * Text that is made only of values and the slots' own words, in any order. Undefined for any other text. `first` is a
 * deal that this one is compared with.
 */
export function readNotation(scope: Scope, first?: Deal): Noted | undefined {
  if (scope.tokens.some(({ key }) => OF_A_SENTENCE.has(key))) return undefined;
  const isLed = ({ lead }: Kind<Deal>): boolean => scope.tokens.some(({ key }) => key === lead);
  const kinds = TELLING_FIRST.filter((kind) => !kind.head && (!kind.lead || isNamed(kind, scope))).sort(
    (a, b) => Number(isLed(b)) - Number(isLed(a)),
  );
  const alone = kinds.map((kind) => () => {
    const noted = readAs(kind, scope);
    return !kind.lead || noted?.steps.some(({ isName }) => isName) ? noted : undefined;
  });
  if (!first) return best(alone);
  const like = kindOf(first);
  const asItself = (): Noted | undefined => (like.head ? undefined : readAs(like, scope));
  const own = best([asItself, ...alone]);
  // A rate alone is whole, but beside a deal that has one it is a change to that deal.
  if (own?.standing === 'whole' && (hasAmounts(own.deal) || own.deal.kind === first.kind)) return own;
  return readVariant(first, scope) ?? own;
}
