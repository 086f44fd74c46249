import { defineKind } from '../kind.js';
import { PLAN_SENSE } from '../plan/sense.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const loan = defineKind({
  id: 'loan',
  name: 'Loan or mortgage',
  longName: 'Loan with a down payment, or one that changes',
  guide:
    'A loan with regular payments. Give three of amount, payment, term and rate. I find the one that you leave blank.',
  lead: 'loan',
  names: ['mortgage', 'borrow', 'borrowed', 'lend', 'lease'],
  isOfferedUnnamed: true,
  implies: { lend: { isLender: true } },
  rules: {
    ...PLAN_SENSE,
    'a payment is smaller than the loan': ({ pv, price, payment = 0 }) =>
      payment >= (pv ?? price ?? Number.POSITIVE_INFINITY),
    'a payment of 50,000 or more is usually the loan itself': ({ pv, price, frequency, payment = 0 }) =>
      (pv ?? price ?? frequency) === undefined && payment >= 50_000,
    'a down payment comes off a price': ({ pv, down, tradeIn }) => pv !== undefined && (down ?? tradeIn),
  },
  slots,
  solve,
  tell,
  examples: [
    {
      asks: 'The cost of a loan',
      question: 'loan 15000 512/month 48 months',
      says: 'You pay 30.27% a year (26.74% APR)',
      rank: 4,
    },
    { asks: 'A mortgage payment', question: 'mortgage 300k 6.5% 30 years fee 6000', says: '1,896.20 a month' },
    {
      asks: 'What is still owed',
      question: "300k mortgage at 6.5% for 30 years, what's left after 5 years?",
      says: '280,832.93 still owed after 5 years',
      rank: 5,
    },
    { asks: 'A purchase', question: 'price 450k down 20% 6.5% 30 years', says: '2,275.44 a month' },
    {
      asks: 'What extra payments save',
      question: 'mortgage 300k 6.5% 30 years extra 200 a month',
      says: 'Paid off in 23 years 1 month, 6 years 11 months sooner',
      rank: 6,
    },
    {
      asks: 'A rate that changes',
      question: 'mortgage 250k 25 years, 4% for 2 years then 6.5%',
      says: '1,319.59 a month, then 1,662.87',
    },
  ],
  mustNotAnswer: [
    'loan 9000 48 payments of 300 for 3 years',
    'loan 9000 at 6% for 3 years, but I skip every December',
    'I owe 6000 now on a loan from 3 years ago at 10% plus insurance',
    'mortgage 300k at 6% for 30 years, how much commission does the broker get?',
  ],
});
