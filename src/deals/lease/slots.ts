import { slots as loan } from '../loan/slots.js';
import {
  count,
  deductions,
  eitherTiming,
  find,
  frequency,
  moment,
  payment,
  purchase,
  rate,
  term,
} from '../slots/common.js';
import type { DealOf, Slots } from '../slots/slot.js';
import { AMOUNT, NUMBER, PORTION } from '../slots/types.js';

export const slots = {
  price: {
    type: AMOUNT,
    label: 'Price, or fair value',
    short: 'Price',
    word: 'price',
    synonyms: ['fair value'],
    isLabelOptional: true,
    placeholder: '40,000',
    prompt: 'What does the thing cost? Add its price, such as lease 40000.',
  },
  list: {
    type: AMOUNT,
    label: 'List price, if it is higher',
    short: 'List price',
    word: 'list price',
    synonyms: ['msrp'],
    isRare: true,
  },
  down: { ...purchase.down, isRare: false },
  tradeIn: purchase.tradeIn,
  rebate: purchase.rebate,
  residual: {
    type: PORTION,
    label: 'Residual',
    word: 'residual',
    synonyms: ['balloon'],
    isLabelLoose: true,
    placeholder: '24,000 or 60%',
    hint: 'A share is of the list price',
  },
  payment,
  frequency: { ...frequency, isRare: true },
  term,
  count,
  factor: {
    type: NUMBER,
    label: 'Money factor',
    word: 'money factor',
    synonyms: ['mf'],
    placeholder: '0.0025',
    meaning: 'Money factor, like 0.0025, in place of the rate',
  },
  rate: { ...rate, label: 'Or the annual rate' },
  inAdvance: {
    ...eitherTiming,
    meaning: 'Payments fall at the start of each period. Default: only with a money factor',
  },
  paidAhead: loan.paidAhead,
  fee: deductions.fee,
  find: find([
    ['rate', 'The rate implicit in it'],
    ['payment', 'The payment'],
    ['factor', 'The money factor'],
    ['pv', 'What the payments are worth today'],
    ['fv', 'The residual'],
    ['interest', 'The finance charge'],
    ['total', 'The total paid'],
    ['balance', 'The balance at a time'],
  ]),
  ...moment,
} satisfies Slots;

export type Lease = DealOf<'lease', typeof slots>;
