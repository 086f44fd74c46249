import { PERIODS_PER_YEAR } from '../../finance/compounding.js';
import { isProblem, problem } from '../../report/problem.js';
import { defineKind } from '../kind.js';
import { curvesOver } from '../shared/curves.js';
import { periodName, rateFigures, statedForce, yearlyRate } from '../shared/rate.js';
import { growthSchedule } from '../shared/schedule.js';
import { shortTerm, termYears } from '../shared/term.js';
import { missing } from '../slots/check.js';
import { compounding } from '../slots/common.js';
import type { Slots } from '../slots/slot.js';
import { RATE, TERM } from '../slots/types.js';
import { asSum } from '../sum/as-sum.js';

const slots = {
  firstTerm: {
    type: TERM,
    label: 'One term',
    short: 'First term',
    word: 'from',
    placeholder: '1 year',
    prompt: 'Give two terms, each with its rate.',
  },
  firstRate: {
    type: RATE,
    label: 'Its rate',
    short: 'First rate',
    word: 'at',
    placeholder: '4%',
    prompt: 'Give a rate for each of the two terms.',
  },
  secondTerm: {
    type: TERM,
    label: 'The other term',
    short: 'Second term',
    word: 'to',
    placeholder: '2 years',
    prompt: 'Give two terms, each with its rate.',
  },
  secondRate: {
    type: RATE,
    label: 'Its rate',
    short: 'Second rate',
    word: 'yielding',
    placeholder: '4.5%',
    prompt: 'Give a rate for each of the two terms.',
  },
  compounding: { ...compounding, placeholder: 'Annually', meaning: 'Compounding. Default: annually' },
} satisfies Slots;

export const forward = defineKind({
  id: 'forward',
  name: 'Forward rate',
  guide: 'Two rates for two terms, both from today. I find the rate that they imply for the time between.',
  lead: 'forward rate',
  slots,
  solve: (deal, format) => {
    const { firstTerm, firstRate, secondTerm, secondRate, compounding: how = 'annually' } = deal;
    if (!firstTerm || !secondTerm) return missing(slots, firstTerm ? 'secondTerm' : 'firstTerm');
    if (!firstRate || !secondRate) return missing(slots, firstRate ? 'secondRate' : 'firstRate');
    const [first, second] = [
      { term: firstTerm, rate: firstRate },
      { term: secondTerm, rate: secondRate },
    ];
    const [near, far] = termYears(firstTerm) <= termYears(secondTerm) ? [first, second] : [second, first];
    const [from, to] = [termYears(near.term), termYears(far.term)];
    if (to - from < 1e-6) return problem('conflict', 'The two terms must differ.', { field: 'secondTerm' });
    const [nearForce, farForce] = [statedForce(near.rate, how), statedForce(far.rate, how)];
    if (isProblem(nearForce)) return nearForce;
    if (isProblem(farForce)) return farForce;
    const ends = { pv: 100 * Math.exp(nearForce * from), fv: 100 * Math.exp(farForce * to) };
    const sum = asSum({ ...ends, term: { parts: [{ count: to - from, unit: 'year' }] }, compounding: how }, format);
    return isProblem(sum) ? sum : { ...sum, foundForce: undefined, near, far, from, to };
  },
  tell: (deal, { near, far, from, to, force, pv, fv, compounding: how, told }, format) => {
    const [start, end] = [shortTerm(near.term, from, format), shortTerm(far.term, to, format)];
    const sum = told();
    const line = curvesOver(far.term, to);
    const valueAt = (at: number): number =>
      at < from ? 100 * (pv / 100) ** (at / from) : pv * Math.exp(force * (at - from));
    return {
      ...sum,
      headline: `A forward rate of ${yearlyRate(force, format)}`,
      summary: `From ${start} to ${end} ahead, given ${format.shortPercent(near.rate.value)} for ${start} and ${format.shortPercent(far.rate.value)} for ${end}`,
      figures: [
        ...rateFigures(force, how, format, ['effective', 'periodic']),
        { label: `100 after ${start}`, value: format.money(pv) },
        { label: `100 after ${end}`, value: format.money(fv) },
      ],
      whatIf: undefined,
      assumptions: deal.compounding ? [] : ['Compounded annually'],
      drawing: {
        subtitle: `What 100 becomes: at the first rate for ${start}, and then at the forward rate`,
        x: line.axis,
        y: 'money',
        series: [line.curve('Value', 'line', valueAt)],
        marks: [to, from, 0].map((at) => ({ ...line.point(at, valueAt(at)), label: format.money(valueAt(at)) })),
      },
      values: { ...sum.values, pv: undefined, fv: undefined },
      footing: { ...sum.footing, size: undefined, total: undefined },
      schedule: () => {
        const stepping = Number.isInteger(from) && Number.isInteger(to) ? 'annually' : 'monthly';
        const perYear = PERIODS_PER_YEAR[stepping];
        return growthSchedule({
          periodName: periodName(stepping),
          perYear,
          periods: to * perYear,
          decimals: format.decimals,
          balanceAfter: (periods) => valueAt(periods / perYear),
        });
      },
    };
  },
  examples: [
    {
      asks: 'A forward rate',
      question: '1 year rate 4%, 2 year rate 4.5%, forward rate?',
      says: 'A forward rate of 5.00% a year',
    },
  ],
  mustNotAnswer: ['forward rate from 4% and 4.5%'],
});
