import { defineKind } from '../kind.js';
import { termOfPeriods } from '../shared/term.js';
import { slots } from './slots.js';
import { solve } from './solve.js';
import { tell } from './tell.js';

export const sum = defineKind({
  id: 'sum',
  name: 'Single sum',
  longName: 'Single sum, with more options',
  guide: 'One amount grows to another. Give three of PV, FV, term and rate. I find the one that you leave blank.',
  lead: '',
  implies: {
    borrow: { side: 'borrower' },
    borrowed: { side: 'borrower' },
    lend: { side: 'investor' },
    invest: { side: 'investor' },
    'for the year': { term: termOfPeriods(1, 'annually') },
    twice: { multiple: 2 },
    half: { multiple: 0.5 },
  },
  rules: {
    'a loan is repaid with more than was lent': ({ side, pv = 0, fv = pv }) => side === 'borrower' && fv < pv,
  },
  slots,
  solve,
  tell,
  examples: [
    { asks: 'The rate of a deal', question: '5000 6000 12 months', says: '20.00% a year', rank: 1 },
    {
      asks: 'A question in your own words',
      question: 'ARR went from 2.1m to 5.4m in 3 years',
      says: '37.00% a year',
      rank: 2,
    },
    {
      asks: 'What a future sum is worth now',
      question: 'present value of 10000 in 18 months at 6%',
      says: '9,141.36 at the start',
    },
    { asks: 'How long it takes', question: 'how long to double at 7%?', says: '10.24 years' },
    {
      asks: 'Simple interest',
      question: 'simple interest on 900 at 8% for 45 days, 360 day year',
      says: '9.00 in interest',
    },
    {
      asks: 'What is really kept',
      question: '$50k to $105k in 3y tax 25% inflation 3%',
      says: '28.06% a year; 18.65% after tax and inflation',
      rank: 8,
    },
    {
      asks: 'Growth of something else',
      question: '1200 users growing 5% a month for 2 years',
      says: '3,870 after 2 years',
    },
  ],
  mustNotAnswer: [
    '4000 5000 2 years unless it rains',
    '4000 5000 2 years not compounded',
    '4000 5000 6000 2 years',
    'I put in 4000 at 5% for 6 years but took out 500 after 2 years',
    'What is the difference between simple and compound interest on 4000 at 5% for 2 years?',
  ],
});
