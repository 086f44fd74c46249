import type { Slot, Slots } from './slot.js';
import {
  AMOUNT,
  CHANGES,
  COMPOUNDING,
  COUNT,
  flag,
  NUMBER,
  oneOf,
  PERCENT,
  PORTION,
  RATE,
  SPACING,
  TERM,
  YEARLY_PERCENT,
} from './types.js';

/** Slots that mean the same in every kind that has them. */

export const term = {
  type: TERM,
  label: 'Term',
  synonyms: ['term', 'n', 'tenure', 'in', 'for', 'over'],
  placeholder: '12',
  hint: 'A number, or two dates such as 2021-03-01 to 2023-09-15',
  prompt: 'Over how long? Add a term, such as 12 months.',
  meaning: 'The whole term',
} satisfies Slot;

export const count = {
  type: COUNT,
  label: 'Number of payments',
  short: 'Payments',
  synonyms: ['in', 'over'],
  rhythm: 'frequency',
  field: 'term',
  meaning: 'Number of payments, in place of the term',
} satisfies Slot;

export const rate = {
  type: RATE,
  label: 'Annual rate',
  short: 'Rate',
  word: 'at',
  synonyms: ['rate', 'r', '@', 'interest', 'interest rate', 'discount rate'],
  isLabelOptional: true,
  placeholder: '6%',
  hint: 'Nominal, unless you write 6% effective or 1.5% a month',
  prompt: 'At what rate? Add one, such as 6%.',
  meaning: 'The rate',
} satisfies Slot;

export const changes = {
  type: CHANGES,
  label: 'Changes of rate',
  short: 'Then',
  placeholder: 'for 2 years then 6.5%',
  isRare: true,
} satisfies Slot;

export const compounding = {
  type: COMPOUNDING,
  label: 'Compounding',
  word: 'compounded',
  synonyms: ['compounding'],
  placeholder: 'Automatic',
  meaning: 'Compounding. Default: as often as the payments',
} satisfies Slot;

export const payment = {
  type: AMOUNT,
  label: 'Payment',
  word: 'payment',
  synonyms: ['pmt', 'repayment', 'instalment', 'installment', 'emi'],
  isLabelOptional: true,
  isOftenAsked: true,
  rhythm: 'frequency',
  placeholder: '512',
  prompt: 'What is the payment? Add it, such as 512/month.',
} satisfies Slot;

export const frequency = { type: SPACING, label: 'How often', word: 'paid', placeholder: 'Monthly' } satisfies Slot;

export const inAdvance = {
  type: flag(['in advance', 'At the start'], ['in arrears', 'At the end']),
  label: 'When in each period',
  field: 'timing',
  placeholder: 'At the end',
} satisfies Slot;

/** For a kind whose payments may be in advance unsaid, so that "in arrears" has to be written too. */
export const eitherTiming = {
  ...inAdvance,
  placeholder: 'As is usual',
  type: { ...inAdvance.type, write: (value: boolean): string => (value ? 'in advance' : 'in arrears') },
} satisfies Slot;

export const rising = {
  type: PERCENT,
  label: 'Yearly rise in the payments',
  short: 'Rising',
  word: 'rising',
  placeholder: '3%',
  isRare: true,
  meaning: 'The payments step up by this after each full year',
} satisfies Slot;

export const firstAfter = {
  type: TERM,
  label: 'Wait for the first payment',
  short: 'First payment in',
  word: 'first payment in',
  placeholder: '4 months',
  isRare: true,
  meaning: 'Time from now to the first payment. Default: one period',
} satisfies Slot;

export const purchase = {
  price: {
    type: AMOUNT,
    label: 'Price, in place of the amount',
    short: 'Price',
    word: 'price',
    isOftenAsked: true,
    isRare: true,
    meaning: 'Price, in place of pv; the down payment, trade-in and rebate come off it',
  },
  down: {
    type: PORTION,
    label: 'Down payment',
    word: 'down',
    synonyms: ['down payment'],
    isLabelLoose: true,
    placeholder: '4,000 or 20%',
    isRare: true,
  },
  tradeIn: { type: AMOUNT, label: 'Trade-in', word: 'trade-in', isRare: true },
  rebate: { type: PORTION, label: 'Rebate', word: 'rebate', synonyms: ['cash back'], isRare: true },
} satisfies Slots;

/** The form has one field for them all. */
export const deductions = {
  fee: {
    type: PORTION,
    label: 'Fee',
    word: 'fee',
    synonyms: ['fees', 'origination fee', 'arrangement fee', 'setup fee', 'closing costs'],
    field: 'extras',
    hint: 'Paid once, at the start',
  },
  yearlyFee: {
    type: YEARLY_PERCENT,
    label: 'Yearly fee',
    word: 'fee',
    synonyms: ['management fee', 'expense ratio', 'fund fee', 'platform fee', 'ongoing charge'],
    field: 'extras',
    hint: 'Off a return',
  },
  tax: {
    type: PERCENT,
    label: 'Tax',
    word: 'tax',
    synonyms: ['tax rate', 'taxed at'],
    field: 'extras',
    hint: 'On the gain',
  },
  inflation: { type: PERCENT, label: 'Inflation', word: 'inflation', field: 'extras' },
} satisfies Slots;

export function refused<Value>(slot: Slot<Value>): Slot<Value> {
  return { ...slot, isRefused: true };
}

/** For a kind that has nothing to take a fee or tax off. */
export const inflationOnly = {
  fee: refused(deductions.fee),
  yearlyFee: refused(deductions.yearlyFee),
  tax: refused(deductions.tax),
  inflation: deductions.inflation,
} satisfies Slots;

/** The choice of the figure that is wanted, from each figure's name and label. */
export function find<const Name extends string>(figures: [Name, string][]): Slot<Name> {
  return {
    type: oneOf(figures.map(([name, label]) => [name, name, label])),
    label: 'Find',
    meaning: 'The figure wanted',
    word: 'find',
    placeholder: 'The one left blank',
  };
}

export const ACCOUNT_FIGURES: ['interest' | 'total' | 'balance', string][] = [
  ['interest', 'The interest'],
  ['total', 'The total paid'],
  ['balance', 'The balance at a time'],
];

/** When a balance or an amount of interest is wanted. They follow `find`, and share a field. */
export const moment = {
  after: {
    type: TERM,
    label: 'After',
    word: 'after',
    field: 'when',
    hint: 'With find balance, interest or total',
    meaning: 'With find balance, interest or total: the time from the start',
  },
  inYear: {
    type: NUMBER,
    label: 'In year',
    word: 'in year',
    field: 'when',
    hint: 'With find interest or total',
    meaning: 'With find interest or total: that year alone, counted from 1',
  },
} satisfies Slots;
