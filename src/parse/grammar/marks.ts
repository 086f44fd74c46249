import type { Fact, Facts } from '../facts.js';
import type { Timing } from './time.js';

type Amount = Fact<'amount'>;

/** The place just after a value and the words that trail it. */
export function placeAfter(fact: Fact): number {
  return fact.at + 1 + fact.cues.filter((cue) => cue.start > fact.start).length;
}

/** "6000 in a year", "6000 a year later". */
export function isFollowedByWait(amount: Amount, { length }: Timing): boolean {
  if (!length || length.at - length.cues.length !== placeAfter(amount)) return false;
  return (length.link === 'in' || length.when === 'later') && length.cues.every(({ cue }) => !cue.role);
}

export function isFollowedByNow(amount: Amount, facts: Facts): boolean {
  const next = facts.phrases[amount.at + 1];
  return next?.type === 'cue' && next.cue.flag === 'now';
}

export function isLedByNow(amount: Amount): boolean {
  return amount.cues.some(({ cue }) => cue.flag === 'now');
}

export function isSaidInThePast(amount: Amount): boolean {
  return amount.cues.some(({ cue }) => cue.isPast);
}
