import { type Deal, KINDS, kindOf } from '../../deals/kinds.js';
import { howOften } from '../../deals/shared/rate.js';
import { nameOf, type Slot } from '../../deals/slots/slot.js';
import { offerOf } from '../offers.js';
import { matchSpacing } from '../values/frequencies.js';
import type { Scope } from '../values/quantities.js';
import { spanOf } from '../values/tokens.js';
import type { Step } from './fill.js';
import { type Noted, readAs } from './read-notation.js';

/** Says that "6% monthly" was taken as compounding, and offers the rate for each month. */
function offerRateOfPeriod({ at, next, adverbAt }: Step, { tokens, reading }: Scope): void {
  if (adverbAt === undefined || tokens[adverbAt - 1]?.key !== '%') return;
  const adverb = matchSpacing(tokens, adverbAt);
  const rate = tokens.slice(at, adverbAt).find(({ kind }) => kind === 'number');
  if (!adverb || !rate || adverb.value === 'annually') return;
  const [typed, meant] = [spanOf(rate, tokens[next - 1]), `${rate.text}% ${howOften(adverb.value)}`];
  reading.note(`${reading.quote(typed)} means compounded ${adverb.value}`);
  reading.alternatives.push(reading.rewrite(typed, meant, `I meant ${meant}`));
}

/** With one amount and no label, says which of two ends it was taken for, and offers the other kinds that fit. */
function explainLoneAmount({ deal, steps }: Noted, scope: Scope): void {
  const { reading } = scope;
  const isEnd = ({ type, isLabelOptional, rhythm }: Slot): boolean =>
    type.name === 'amount' && isLabelOptional === true && !rhythm;
  const ends = Object.entries(kindOf(deal).slots).filter(([, slot]) => isEnd(slot));
  const [lone, other] = ends.filter(([id]) => id in deal);
  const span = lone && reading.spans.get(lone[0]);
  const isBare = steps.some(({ fills: [fill] }) => fill?.slot === lone?.[0] && fill?.isBare);
  if (!span || !isBare || other || ends.length < 2 || !('rate' in deal && 'term' in deal)) return;
  reading.note(`${reading.slice(span)} is the ${nameOf({ ...lone[1], short: undefined })}`);
  for (const kind of KINDS.filter(({ isOfferedUnnamed }) => isOfferedUnnamed)) {
    const offered = readAs(kind, scope);
    if (offered?.standing === 'whole')
      reading.alternatives.push(offerOf({ deals: [offered.deal], style: reading.notation.style }));
  }
}

/** Takes notation as the reading of its text: where each value was typed, and what the rules assumed. */
export function adoptNotation(noted: Noted, scope: Scope): Deal {
  const { tokens, reading } = scope;
  for (const step of noted.steps) {
    const first = tokens[step.at];
    for (const { slot } of step.fills) reading.at(slot, first && spanOf(first, tokens[step.next - 1]));
    offerRateOfPeriod(step, scope);
  }
  explainLoneAmount(noted, scope);
  return noted.deal;
}
