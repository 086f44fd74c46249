import { problem } from '../../report/problem.js';
import { defineKind } from '../kind.js';
import { deduct, deductionsProblem } from '../shared/deductions.js';
import { yearlyRate } from '../shared/rate.js';
import { figuresOf, linesOf } from '../shared/solution.js';
import { inflationOnly } from '../slots/common.js';
import { AMOUNT, DAYS, PERCENTAGE_POINTS } from '../slots/types.js';
import { asSum } from '../sum/as-sum.js';

const NO_DEDUCTIONS = 'Invoice terms have no fees or tax to take off. Leave them out.';

/** Passing up a discount borrows the discounted price until the full price is due. */
export const credit = defineKind({
  id: 'credit',
  name: 'Invoice discount',
  guide: 'What it costs to pass up a discount for paying early, as in 2/10 net 30.',
  lead: '',
  slots: {
    discount: {
      type: PERCENTAGE_POINTS,
      label: 'Terms',
      short: 'Discount',
      field: 'terms',
      placeholder: '2/10 net 30',
      isRequired: true,
      meaning: 'Discount for paying early',
    },
    discountDays: {
      type: DAYS,
      label: 'Within',
      word: '/',
      field: 'terms',
      isRequired: true,
      meaning: 'The discount is for paying within',
    },
    netDays: {
      type: DAYS,
      label: 'Due in',
      word: 'net',
      synonyms: ['n /'],
      field: 'terms',
      isRequired: true,
      meaning: 'The full amount is due in',
    },
    invoice: { type: AMOUNT, label: 'Invoice amount', short: 'Invoice', word: 'on' },
    ...inflationOnly,
  },
  solve: (deal, format) => {
    const invalid = deductionsProblem(deal, { fee: NO_DEDUCTIONS, yearlyFee: NO_DEDUCTIONS, tax: NO_DEDUCTIONS });
    if (invalid) return invalid;
    if (deal.discount < 0 || deal.discount >= 1)
      return problem('out_of_range', 'The discount must be from 0% up to, but not, 100%.', { field: 'discount' });
    const count = deal.netDays - deal.discountDays;
    if (count <= 0)
      return problem('out_of_range', 'The full amount must be due after the discount ends, as in 2/10 net 30.', {
        field: 'discount',
      });
    const fv = deal.invoice ?? 100;
    return asSum(
      {
        pv: fv - fv * deal.discount,
        fv,
        term: { parts: [{ count, unit: 'day' }] },
        side: 'borrower',
        inflation: deal.inflation,
      },
      format,
    );
  },
  tell: (deal, { pv, fv, force, told }, format) => {
    const days = deal.netDays - deal.discountDays;
    const cost = deal.discount / (1 - deal.discount);
    const simple = format.percent((cost * 365) / days);
    const said = `Pay ${format.money(pv)} by day ${format.plain(deal.discountDays)}, or ${format.money(fv)} by day ${format.plain(deal.netDays)}`;
    const ratio = `${format.plain(fv)} ÷ ${format.plain(pv)}`;
    const kept = deduct(deal, force, format);
    const sum = told();
    return {
      ...sum,
      headline: `Paying late costs ${yearlyRate(force, format)} (${format.percent(cost)} for ${format.count(days, 'day')})`,
      summary: `${said}. Take the discount if your money costs less than that${kept.sentence}`,
      figures: [
        ...figuresOf({ 'Simple annual': simple, 'Discount passed up': format.money(fv - pv) }),
        ...kept.figures,
      ],
      formula: [
        `simple = (${ratio} − 1) × 365 ÷ ${format.plain(days)} = ${simple}`,
        `effective = (${ratio})^(365/${format.plain(days)}) − 1 = ${format.percent(Math.expm1(force))}`,
        ...kept.formula,
      ],
      assumptions: linesOf(
        deal.invoice === undefined && 'An invoice of 100',
        'Paid on the last day either way',
        'A year of 365 days',
      ),
      drawing: { ...sum.drawing, subtitle: said },
      footing: { ...sum.footing, size: deal.invoice },
    };
  },
  examples: [
    {
      asks: 'Passing up an invoice discount',
      question: '2/10 net 30',
      says: 'Paying late costs 44.59% a year (2.04% for 20 days)',
    },
  ],
  mustNotAnswer: ['2/30 net 10'],
});
