import type { Deductions } from '../../calculators/shared/deductions.js';
import { PERIOD_NAMES, type StatedRate } from '../../calculators/shared/rate.js';
import type { Compounding } from '../../finance/compounding.js';
import { exactDigits } from '../../format.js';
import type { Fact, Facts } from '../facts.js';
import { signedValue } from '../phrase.js';
import { spanOf } from '../tokens.js';
import { coversWholeTerm, placeAfter } from './marks.js';

/** "a month" or "annually" standing right after a value, or after the word that follows it. */
function takeFrequencyAfter(facts: Facts, value: Fact): Fact<'frequency'> | undefined {
  return facts.takeAll('frequency', (fact) => fact.at === placeAfter(value) && fact.said !== 'paid')[0];
}

/** Fees, tax and inflation. */
export function takeDeductions(facts: Facts): Deductions {
  const { reading } = facts;
  for (const fact of facts.peek('percent', ({ role }) => role === 'fee' || role === 'inflation' || role === 'tax')) {
    fact.per ??= takeFrequencyAfter(facts, fact)?.value;
    if (!fact.per && fact.label?.cue.flag === 'yearly') {
      fact.per = 'annually';
      reading.note(`The ${fact.label.key} is taken every year`);
    }
    const isNotYearly = fact.per ? fact.per !== 'annually' : fact.role === 'inflation' && coversWholeTerm(fact, facts);
    if (isNotYearly) reading.refuse('conflict', `Give the ${fact.role} per year.`, fact);
  }
  for (const fact of facts.takeAll('amount', ({ role }) => role === 'tax' || role === 'inflation')) {
    reading.refuse('missing', `Give the ${fact.role} as a percentage.`, fact, [
      reading.rewrite(fact, `${reading.slice(fact)}%`),
    ]);
  }
  const real = facts.word((cue) => cue.flag === 'real');
  const describesARate = real && facts.phrases[facts.phrases.indexOf(real) - 1]?.type === 'percent';
  if (
    real &&
    (describesARate ||
      !facts.word((cue) => cue.role === 'inflation') ||
      !facts.dangling.some(({ start }) => start > real.start && start <= real.end + 1))
  ) {
    reading.refuse(
      'unreadable',
      'To get a real rate, give the ordinary rate and the inflation, as in 6% inflation 3%.',
      real,
    );
  }
  const percent = (
    field: keyof Deductions,
    role: string,
    test?: (fact: Fact<'percent'>) => unknown,
  ): number | undefined => {
    const fact = reading.at(
      field,
      facts.take(role, 'percent', (each) => each.role === role && (!test || test(each))),
    );
    return fact && signedValue(fact);
  };
  const amount = reading.at(
    'fee',
    facts.take('fee', 'amount', ({ role }) => role === 'fee'),
  );
  if (amount?.per || amount?.label?.cue.flag === 'yearly')
    reading.refuse(
      'conflict',
      'I can take a fee paid at the start, or a yearly percentage. Add a regular fee to the payment instead.',
      amount,
    );
  if (amount?.cues.some(({ key }) => key === 'after') && facts.word((cue) => cue.isPast)) {
    reading.refuse(
      'ambiguous',
      'If the end amount is already after that fee, leave the fee out. If it was paid on top, say with rather than after.',
      amount,
    );
  }
  if (amount?.sign === '-') reading.refuse('out_of_range', 'A fee cannot be negative.', amount);
  const share = percent('fee', 'fee', (fact) => !fact.per);
  if (amount && share !== undefined)
    reading.refuse('conflict', 'Give the fee once, as an amount or as a percentage.', amount);
  return {
    fee: amount ? { amount: amount.value } : share === undefined ? undefined : { share },
    yearlyFee: percent('yearlyFee', 'fee'),
    tax: percent('tax', 'tax'),
    inflation: percent('inflation', 'inflation'),
  };
}

/** A number that is labelled as the rate, or follows "at", but has no % sign. */
export function takeSignlessRate(facts: Facts, atMeansRate: boolean): void {
  const { reading } = facts;
  const hasRate = facts.peek('percent').length > 0;
  const [number] = facts.takeAll(
    'amount',
    (fact) =>
      fact.role === 'rate' ||
      (atMeansRate &&
        !hasRate &&
        fact.link === 'at' &&
        fact.isBare &&
        fact.value <= 40 &&
        fact.role !== 'end' &&
        fact.role !== 'start' &&
        fact.role !== 'worth' &&
        fact.role !== 'pays'),
  );
  if (!number) return;
  reading.loose.rate = reading.slice(number);
  const guesses = [...(number.value < 1 ? [exactDigits(number.value, 2)] : []), exactDigits(number.value)];
  reading.refuse(
    'ambiguous',
    `Is ${reading.quote(number)} a percentage? Add a % sign.`,
    number,
    guesses.map((guess) => reading.rewrite(number, `${guess}%`)),
  );
}

export function statedRateOf(fact: Fact<'percent'>, facts: Facts): StatedRate {
  const isFalling = fact.cues.some(({ cue }) => cue.role === 'loss' || cue.role === 'shrinks');
  const value = isFalling && fact.value !== 0 ? -fact.value : signedValue(fact);
  const word = fact.cues.findLast(({ cue }) => cue.basis);
  // "the effective rate of 6% compounded monthly" asks for the effective rate; it does not state it.
  const isAsked =
    word &&
    word.start < fact.start &&
    (fact.link === 'of' || fact.link === 'for') &&
    facts.peek('amount').length === 0 &&
    facts.phrases.every(({ type }) => type !== 'amount');
  if (fact.per && fact.per !== 'annually') return { value, basis: fact.per };
  return { value, basis: word && !isAsked ? (word.cue.basis ?? 'nominal') : 'nominal' };
}

/** The rate and its compounding. With payments, "6% annually" only means "a year". */
export function takeRate(facts: Facts, hasPayments: boolean): { rate?: StatedRate; compounding?: Compounding } {
  const { reading } = facts;
  const fact = reading.at(
    'rate',
    facts.take('rate', 'percent', ({ role }) => role !== 'coupon' && role !== 'balloon' && role !== 'face'),
  );
  let compounding = reading.at('compounding', facts.take('compounding', 'compounding'))?.value;
  const interestFree = facts.word((cue) => cue.flag === 'zero rate');
  if (interestFree && fact)
    reading.refuse(
      'conflict',
      `${reading.quote(interestFree)} and ${reading.quote(fact)} are both the rate. Keep one.`,
      fact,
    );
  if (!fact) return { rate: interestFree && { value: 0, basis: 'nominal' }, compounding };

  // "the monthly rate for 18% APR" asks for a monthly rate, and states a yearly one.
  const asked = fact.cues.find(({ per }) => per && per !== 'annually' && per === fact.per)?.per;
  const isYearly = fact.cues.some(({ key }) => /^(?:apr|apy|aer|ear|cagr|nominal|annuali[sz]ed)$/.test(key));
  if (asked && (isYearly || (fact.link === 'for' && facts.phrases.every(({ type }) => type !== 'amount')))) {
    fact.per = 'annually';
    compounding ??= asked;
  }
  const after = fact.per ? undefined : takeFrequencyAfter(facts, fact);
  if (after?.said === 'per' || (after && compounding) || (after?.value === 'annually' && hasPayments)) {
    fact.per = after.value;
  } else if (after) {
    compounding = after.value;
    const other = `${reading.slice(fact)} a ${PERIOD_NAMES[after.value]}`;
    reading.note(`${reading.quote(spanOf(fact, after))} means compounded ${after.value}`);
    if (after.value !== 'annually')
      reading.alternatives.push(reading.rewrite(spanOf(fact, after), other, `I meant ${other}`));
  }
  return { rate: statedRateOf(fact, facts), compounding };
}
