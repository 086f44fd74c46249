import { describe, expect, it } from 'vitest';
import { calculate } from '../../../src/calculate.js';
import { answer, readingsOf, refusal } from '../../support/answers.js';

// Closed forms, written here apart from the calculator's.
const grown = (sum, rate, periods) => sum * (1 + rate) ** periods;
const yearly = (start, end, years) => (end / start) ** (1 / years) - 1;
const annuity = (rate, periods) => (1 - (1 + rate) ** -periods) / rate;
const saved = (rate, periods) => ((1 + rate) ** periods - 1) / rate;
const payment = (loan, rate, periods) => loan / annuity(rate, periods);
const owed = (loan, rate, periods, made) => payment(loan, rate, periods) * annuity(rate, periods - made);
const npv = (rate, flows) => flows.reduce((sum, flow, i) => sum + flow / (1 + rate) ** i, 0);

const SURE: Record<string, [text: string, name: string, value: number][]> = {
  'names, nouns and stories are context': [
    ['Dana invests $5,000 and expects $7,500 in 5 years', 'rate', yearly(5000, 7500, 5)],
    ['ARR went from 2.1m to 5.4m in 3 years', 'rate', yearly(2.1, 5.4, 3)],
    ['I owe $100 at 2% a month. If I pay it after 3 months, how much should I pay?', 'fv', grown(100, 0.02, 3)],
    ['The compound interest on Rs. 30,000 for 2 years is Rs. 4,992. What is the rate?', 'rate', 0.08],
    [
      'Target: £10,000, Time: 3 years, Interest: 4.75% AER. How much per month?',
      'payment',
      10000 / saved(1.0475 ** (1 / 12) - 1, 36),
    ],
    [
      'Kofi puts $900 into a pension at the end of each year for 12 years at 5%. What will he have?',
      'fv',
      900 * saved(0.05, 12),
    ],
    ['Mina deposits $2,000 at 4% compounded quarterly. Find the balance after 3 years.', 'fv', grown(2000, 0.01, 12)],
    ['our rent is 1,400 a month and goes up 3% a year. what will it be in 4 years?', 'fv', grown(1400, 0.03, 4)],
    ['what will 5000 be worth in 10 years with 3% inflation', 'worth', 5000 / 1.03 ** 10],
  ],
  'numbers that are no part of the deal': [
    [
      "I'm 17 and saving for a car. If I put away $60 weekly at 3.8%, how long to get $6,500?",
      'term',
      Math.log(1 + (6500 * (0.038 / 52)) / 60) / Math.log(1 + 0.038 / 52) / 52,
    ],
    [
      'Financing a 2021 Corolla with 30k miles: $14,000 at 6% for 48 months. Payment?',
      'payment',
      payment(14000, 0.005, 48),
    ],
    ['My 401k has $40,000. At 6%, what will it be worth in 10 years?', 'fv', grown(40000, 0.06, 10)],
    ['Exercise 4.2: find the future value of $800 at 5% for 6 years, to 2 decimal places.', 'fv', grown(800, 0.05, 6)],
    [
      'I paid $30,000 for a Mazda CX-5 and sold it 4 years later for $18,000. What rate is that?',
      'rate',
      yearly(30000, 18000, 4),
    ],
  ],
  'terms, however they are said': [
    ["I'm 35 with $20,000. At 5%, what will I have at 60?", 'fv', grown(20000, 0.05, 25)],
    ['bought in 2012 for 150k, sold in 2020 for 240k', 'rate', yearly(150, 240, 8)],
    [
      'It sold in 2020 for $900. The owner had bought it in 2015 for $1,200. What was her return?',
      'rate',
      yearly(1200, 900, 5),
    ],
    ['a 5-year loan of 9000 at 6%: what is the payment over the 60 months?', 'payment', payment(9000, 0.005, 60)],
    ['A sum amounts to 1210 in 2 years and to 1331 in 3 years. Find the rate.', 'rate', 0.1],
    ['exact interest on $730 at 5% from March 1 to April 10', 'interest', (730 * 0.05 * 40) / 365],
  ],
  notations: [
    ['simple interest on 2000 at 8 1/2% for half a year', 'interest', 85],
    ['a grand at 10% for 2 years', 'fv', 1210],
    ['emi on 80 lacs at 9% for 20 years', 'payment', payment(8e6, 0.0075, 240)],
    ['save 250pm at 6% for 5 years', 'fv', 250 * saved(0.005, 60)],
    ['10000 users growing 5% MoM for 6 months', 'fv', grown(10000, 0.05, 6)],
    ['N=48 I/Y=6 PV=9000 FV=0 monthly, solve PMT', 'payment', payment(9000, 0.005, 48)],
    ['1000 at a force of interest of 5% for 4 years', 'fv', 1000 * Math.exp(0.2)],
    ['PV\t-5000\nFV\t6000\nYears\t2', 'rate', yearly(5000, 6000, 2)],
  ],
  "the question's own words choose the figure": [
    ['200k mortgage at 6% for 25 years, how much interest?', 'interest', 300 * payment(2e5, 0.005, 300) - 2e5],
    ["200k mortgage at 6% for 25 years, what's left after 5 years?", 'balance', owed(2e5, 0.005, 300, 60)],
    [
      'We borrowed 200k at 6% for 25 years and have made 40 payments. What do we still owe?',
      'balance',
      owed(2e5, 0.005, 300, 40),
    ],
    [
      'A 9000 loan at 6% over 4 years, with monthly payments. Find the total paid.',
      'total',
      48 * payment(9000, 0.005, 48),
    ],
    [
      "I don't care what the payment is. What is the total interest on a 9000 loan at 6% over 4 years?",
      'interest',
      48 * payment(9000, 0.005, 48) - 9000,
    ],
    [
      '100 a month for 10 years at 6%: how much of the final balance is interest?',
      'interest',
      100 * saved(0.005, 120) - 12000,
    ],
    ['interest in the first month on a $8000 3 year loan at 9%', 'interest', 60],
    ['total interest 9000 car loan 6% 48mo', 'interest', 48 * payment(9000, 0.005, 48) - 9000],
  ],
  'flows in words': [
    [
      'It costs 900 now and brings 300, 400 and 500 over the next 3 years. NPV at 8%?',
      'npv',
      npv(0.08, [-900, 300, 400, 500]),
    ],
    ['NPV at 10%?\nYear 0: -$400\nYear 1: $250\nYear 2: $300', 'npv', npv(0.1, [-400, 250, 300])],
    [
      'A pump costs 5000 and cuts our bills by 900 a year for 8 years. NPV at 5%?',
      'npv',
      900 * annuity(0.05, 8) - 5000,
    ],
    ['1000 for 3 years, the rates for the successive years being 4%, 5% and 6%', 'fv', 1000 * 1.04 * 1.05 * 1.06],
  ],
};

describe.each(Object.entries(SURE))('%s', (_, rows) => {
  it.each(rows)('%j', (text, name, value) => {
    const found = answer(text).values.answer;
    expect(found?.name).toBe(name);
    expect((found?.value ?? 0) / value).toBeCloseTo(1, 7);
  });
});

it('takes a loan of days for one sum, when its interest is asked', () => {
  const { values } = answer('I took a loan of $240 for 30 days at 6% interest. How much interest did I have to pay?');
  expect(values.answer?.value).toBeCloseTo(grown(240, 0.06 / 365, 30) - 240, 6);
});

it('tells the growth of users with no cents and no talk of investing', () => {
  const { headline, summary, figures } = answer('we went from 1200 users to 4100 users in 2 years');
  expect(JSON.stringify([headline, summary, figures])).not.toMatch(/\d\.00\b(?!%)|invest|earn|return/i);
});

it.each([
  ['4000 at 5% for 6 years unless I sell early', 'unless'],
  ['save 300 a month at 5% for 10 years and my employer matches it', 'employer matches'],
  ['loan 9000 at a variable 6% for 3 years', 'variable'],
  ['loan 9000 at 6% for 3 years plus a fee', 'fee'],
  ['2000 at 8% for 3 years, and she withdraws the interest', 'withdraws the interest'],
  ['I pay $800 a month and my wife pays $400 a month into savings for 9 years at 5%', /^\$[48]00 a month$/],
])('does not answer %j as a simpler deal, and points at why', (text, marked) => {
  const { span } = refusal(text);
  expect(text.slice(span?.start, span?.end)).toMatch(marked);
});

it('says each reading back in a sentence, with a question that gives it', () => {
  const result = calculate('5000 at 6% for 4 years, monthly?');
  const others = result.ok ? result.alternatives : result.suggestions;
  expect(readingsOf('5000 at 6% for 4 years, monthly?').length).toBeGreaterThan(1);
  for (const { label, question } of others) expect(label).toContain(answer(question).summary);
});

it('says what it understood and what is missing', () => {
  expect(refusal('I want to borrow 9000 for a car loan at 6%')).toMatchObject({
    code: 'missing',
    message: expect.stringContaining('how long'),
    understood: expect.stringMatching(/9,000\.00.*6%/),
  });
});

it.each(['is lunch at 12?', 'thanks!', 'who won the match', 'see you in 2 weeks'])('points the way for %j', (text) => {
  expect(calculate(text)).toMatchObject({
    ok: false,
    message: expect.stringContaining('5000 6000 12 months'),
    suggestions: [],
  });
});

describe('wording that a rule would miss', () => {
  it('finds the return on regular savings', () => {
    const { nominal } = answer('what return gets 650/mo to 250k in 17 yrs').values.rate;
    expect(650 * saved(nominal / 12, 204)).toBeCloseTo(250_000, 3);
  });

  it.each([
    ['wkly savings to get 9k in 3 yrs @ 4%', 9000 / saved(0.04 / 52, 156)],
    ['A lathe worth $2,000 is depleting 20% a year. What is it worth after 3 years?', grown(2000, -0.2, 3)],
    ['What is the simple interest on $600 at 5% for two and one-half years?', 75],
    ['The simple interest on a sum for 4 years is one-fifth of the sum. Find the rate.', 0.05],
    ['I put 500 in a deposit at four point five percent for 2 years. What will I have?', grown(500, 0.045, 2)],
  ])('%j', (text, value) => expect(answer(text).values.answer.value / value).toBeCloseTo(1, 7));

  it('sees no deal in talk of work', () => {
    expect(refusal('we have 9 designers and 75k budget for 6 months').suggestions).toEqual([]);
  });
});

it('takes digits that a space groups for one number, in a sentence', () => {
  const { values } = answer('How many years will it take for R6 400 to grow to R12 800 at 9% a year?');
  expect([values.pv, values.fv]).toEqual([6400, 12800]);
});

it.each([
  ['simple interest 2400 5% 18 months', 180],
  ['compound interest 1000 10% 2 years', 210],
])('takes %j to ask for the interest', (text, interest) => {
  expect(answer(text).values.answer).toEqual({ name: 'interest', value: expect.closeTo(interest, 6) });
});

it('keeps "simple" to the deal that it is said of', () => {
  expect(answer('9000 for 3 years: 5% simple or 4.8% compounded monthly?').question).toBe(
    'pv 9000 3 years at 5% simple vs pv 9000 3 years at 4.8% compounded monthly',
  );
});

it.each([
  ['years', 6],
  ['months', 0.5],
])('takes a unit that is given apart from its number: %s', (unit, years) => {
  expect(answer(`PV = 2000, FV = 2300, n = 6, Unit = ${unit}`).values.years).toBe(years);
});
