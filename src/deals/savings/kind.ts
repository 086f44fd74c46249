import { defineKind } from '../kind.js';
import { PLAN_SENSE } from '../plan/sense.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const savings = defineKind({
  id: 'savings',
  name: 'Savings plan',
  longName: 'Savings plan that changes',
  guide:
    'Regular deposits that grow. Give three of deposit, end value, term and rate. I find the one that you leave blank.',
  lead: 'save',
  names: ['saving', 'savings', 'sip'],
  implies: { 'no interest': { rate: { value: 0, basis: 'nominal' } } },
  rules: PLAN_SENSE,
  slots,
  solve,
  tell,
  examples: [
    {
      asks: 'What savings come to',
      question: 'save 500/month 7% 20 years',
      says: '260,463.33 after 20 years',
      rank: 7,
    },
    {
      asks: 'What to save for a goal',
      question: 'I need £10,000 in 3 years at 4.75% AER. How much per month?',
      says: 'Save £259.39 a month',
    },
    {
      asks: 'Deposits that rise',
      question: 'save 500 a month rising 3% a year for 20 years at 7%',
      says: '327,121.96 after 20 years',
    },
  ],
  mustNotAnswer: [
    'save 100 a month until 65 at 6%',
    'save 300 a month for 20 years at 6%, then draw it down over 25 years',
    'I save 400 a month at 5% for 10 years and my employer matches half',
  ],
});
