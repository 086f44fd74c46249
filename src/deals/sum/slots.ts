import { ACCOUNT_FIGURES, changes, compounding, deductions, find, moment, rate, term } from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, flag, GAIN, MULTIPLE, oneOf } from '../slots/types.js';

export const slots = {
  pv: {
    type: AMOUNT,
    label: 'Starting amount (PV)',
    short: 'Starting amount',
    word: 'pv',
    synonyms: ['from', 'principal', 'future value of'],
    isLabelOptional: true,
    placeholder: '5,000',
    prompt: 'Starting from what? Add an amount, such as pv 5000.',
  },
  fv: {
    type: AMOUNT,
    label: 'End amount (FV)',
    short: 'End amount',
    word: 'fv',
    synonyms: ['to', '->', 'repay', 'present value of'],
    isLabelOptional: true,
    placeholder: '6,000',
    hint: 'Or a change, such as +1000, up 20% or 3x',
    prompt: 'Ending at what? Add an end amount or a rate, such as 6000 or 6%.',
    meaning: 'End amount',
  },
  multiple: { type: MULTIPLE, label: 'Multiple', field: 'fv', meaning: 'In place of fv' },
  interest: {
    type: GAIN,
    label: 'Interest or gain',
    short: 'Gain',
    word: 'interest',
    synonyms: ['+', 'gain'],
    isOftenAsked: true,
    field: 'fv',
    meaning: 'Interest or gain in all, in place of pv or fv',
  },
  loss: { type: AMOUNT, label: 'Loss', word: 'loss', field: 'fv', meaning: 'Loss in all, in place of pv or fv' },
  term,
  rate,
  changes,
  compounding: {
    ...compounding,
    meaning: "Compounding. Default: the rate's period, or else the term's smallest unit, so monthly for 18 months",
  },
  isSimple: {
    type: flag(['simple', 'Simple'], ['compound', 'Compound']),
    label: 'Kind of interest',
    placeholder: 'Compound',
  },
  dayCount: {
    type: oneOf([
      ['actual/365', 'actual/365', '365 days'],
      ['actual/360', 'actual/360', '360 days'],
      ['30/360', '30/360', '360 days, in months of 30'],
    ]),
    label: 'Days in a year',
    placeholder: '365 days',
    isRare: true,
  },
  side: {
    type: oneOf([
      ['investor', 'investor', 'Investing or lending'],
      ['borrower', 'borrower', 'Borrowing'],
    ]),
    label: 'You are',
    word: 'as',
    placeholder: 'Either',
  },
  isCount: {
    type: flag(['counted', 'A count, such as users'], ['money', 'Money']),
    label: 'What grows',
    placeholder: 'Money',
    isRare: true,
  },
  ...deductions,
  find: find([
    ['rate', 'The rate'],
    ['pv', 'The starting amount'],
    ['fv', 'The end amount'],
    ['term', 'The term'],
    ...ACCOUNT_FIGURES,
  ]),
  ...moment,
} satisfies Slots;

/** One sum in and one sum out. */
export type Sum = DealOf<'sum', typeof slots>;
