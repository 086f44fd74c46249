import type { Kind } from '../../deals/kind.js';
import { type Deal, KINDS } from '../../deals/kinds.js';
import type { Slots } from '../../deals/slots/slot.js';
import { LIMITS } from '../../limits.js';
import type { Span } from '../../report/problem.js';
import { hasQuotes, keyAt, type Scope } from '../values/quantities.js';
import type { Reading } from '../values/reading.js';
import type { Token } from '../values/tokens.js';
import { type Match, type Rows, signedValue } from '../values/value.js';
import { afterWords, date, matchSlot, signedAmount } from './slot-values.js';

export interface Filling {
  values: Record<string, unknown>;
  spans: Map<string, Span>;
}

/** Reads to the end of the tokens: each slot at most once, in any order. Undefined if anything else is there. */
export function readSlots(slots: Slots, scope: Scope, from: number): Filling | undefined {
  const filling: Filling = { values: {}, spans: new Map() };
  for (let at = from; at < scope.tokens.length; ) {
    let best: (Match<unknown> & { id: string }) | undefined;
    for (const [id, slot] of Object.entries(slots)) {
      // An amount with no word of its own comes first or not at all.
      const isOpen =
        !(id in filling.values) &&
        (slot.word !== undefined ||
          at === from ||
          !/^(?:amount|number|portion|percentage points)$/.test(slot.type.name));
      const match = isOpen ? matchSlot(slot, scope, at) : undefined;
      if (match && match.next > (best?.next ?? at)) best = { ...match, id };
    }
    if (!best) return undefined;
    filling.values[best.id] = best.item;
    filling.spans.set(best.id, { start: scope.tokens[at]?.start ?? 0, end: scope.tokens[best.next - 1]?.end ?? 0 });
    at = best.next + (keyAt(scope, best.next) === ',' ? 1 : 0);
  }
  return filling;
}

/** "-1000 90 x12", or "2020-01-01 -1000; 2021-03-01 1200". The first has a sign. */
function matchRows(scope: Scope, from: number): Match<Rows> | undefined {
  const amounts: number[] = [];
  const dates: string[] = [];
  const isDated = scope.tokens[from]?.kind === 'date';
  for (let at = from; ; ) {
    const day = isDated && scope.tokens[at]?.kind === 'date' ? date(scope, at) : undefined;
    const flow = isDated && !day ? undefined : signedAmount(scope, day?.next ?? at);
    if (!flow)
      return amounts.length > 0 ? { item: { amounts, dates: isDated ? dates : undefined }, next: at } : undefined;
    const isRepeated =
      !isDated &&
      keyAt(scope, flow.next) === 'x' &&
      scope.tokens[flow.next]?.gap !== '' &&
      scope.tokens[flow.next + 1]?.gap === '';
    const times = isRepeated ? Number(keyAt(scope, flow.next + 1)) : 1;
    if (
      (amounts.length === 0 && !flow.item.sign) ||
      !Number.isInteger(times) ||
      times < 1 ||
      amounts.length + times > LIMITS.flows
    )
      return undefined;
    for (let i = 0; i < times; i += 1) amounts.push(signedValue(flow.item));
    if (day) dates.push(day.item);
    at = flow.next + (isRepeated ? 2 : 0) + (isDated && keyAt(scope, flow.next) === ';' ? 1 : 0);
  }
}

function readAs(kind: Kind<Deal>, scope: Scope): Deal | undefined {
  const start = afterWords(scope, 0, kind.lead || undefined);
  if (start === undefined || (kind.head && !kind.lead)) return undefined;
  const rows = kind.head ? matchRows({ ...scope, isFlows: true }, start) : undefined;
  const filling = readSlots(kind.slots, scope, rows?.next ?? start);
  const deal = filling && { kind: kind.id, ...rows?.item, ...filling.values };
  if (!filling || !kind.holds(deal)) return undefined;
  for (const [id, span] of filling.spans) scope.reading.at(id, span);
  return deal;
}

/** A kind with a slot that must be there is the more telling, so it is tried first. */
export const TELLING_FIRST = [true, false].flatMap((needs) =>
  KINDS.filter(({ slots }) => Object.values(slots).some(({ isRequired }) => isRequired) === needs),
);

/**
 * Exact text is what a form, a button or a chart link holds. Its grammar is the slots: a kind's lead, and then each
 * slot's word and value. Undefined for any other text.
 */
export function readExact(source: Token[], reading: Reading): Deal | undefined {
  const [first, ...rest] = source;
  // A rate that stands alone in a comparison is written "rate 6%".
  const tokens = first?.key === 'rate' ? [{ ...first, key: 'at' }, ...rest] : source;
  const scope: Scope = { tokens, reading, isFlows: false, hasQuotes: hasQuotes(tokens) };
  const earlier = reading.problem;
  for (const kind of first ? TELLING_FIRST : []) {
    const deal = readAs(kind, scope);
    if (deal) return deal;
    reading.problem = earlier;
  }
  return undefined;
}
