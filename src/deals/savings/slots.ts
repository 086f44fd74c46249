import {
  changes,
  compounding,
  count,
  deductions,
  find,
  frequency,
  inAdvance,
  moment,
  payment,
  rate,
  rising,
  term,
} from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT } from '../slots/types.js';

export const slots = {
  pv: { type: AMOUNT, label: 'Starting sum, if any', short: 'Starting sum', word: 'pv', synonyms: ['+'] },
  payment: {
    ...payment,
    label: 'Deposit',
    placeholder: '500',
    prompt: 'Add a deposit, such as 500/month, or a goal, such as to 100000.',
  },
  frequency,
  fv: {
    type: AMOUNT,
    label: 'End value',
    word: 'fv',
    synonyms: ['to', '->', 'goal', 'target'],
    isLabelOptional: true,
    placeholder: '300,000',
    prompt: 'Add a goal, such as to 100000.',
  },
  term,
  count,
  rate,
  changes,
  compounding,
  inAdvance,
  rising,
  ...deductions,
  find: find([
    ['fv', 'The end value'],
    ['payment', 'The deposit'],
    ['pv', 'The starting sum'],
    ['term', 'The term'],
    ['rate', 'The rate'],
    ['interest', 'The interest'],
    ['total', 'The total put in'],
    ['balance', 'The balance at a time'],
  ]),
  ...moment,
} satisfies Slots;

/** An optional starting sum `pv`, a regular deposit `payment`, and the end value `fv`. */
export type Savings = DealOf<'savings', typeof slots>;
