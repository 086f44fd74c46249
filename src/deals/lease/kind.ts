import { defineKind } from '../kind.js';
import { PLAN_SENSE } from '../plan/sense.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const lease = defineKind({
  id: 'lease',
  name: 'Lease',
  longName: 'Lease, with more options',
  guide:
    'Give the price, residual and term, and then the money factor or rate to get the payment, or the payment to get the rate.',
  lead: 'lease',
  rules: PLAN_SENSE,
  slots,
  solve,
  tell,
  examples: [
    {
      asks: 'A lease payment',
      question: 'lease 40000 residual 60% money factor 0.0025 36 months',
      says: '604.44 a month',
      rank: 10,
    },
    {
      asks: 'The rate in a lease',
      question: 'lease 30000 450/month 36 months residual 18000 in advance',
      says: 'You pay 6.02% a year (5.86% APR)',
    },
  ],
  mustNotAnswer: ['lease 40000 money factor 0.0025 36 months'],
});
