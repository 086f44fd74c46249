import { describe, expect, it } from 'vitest';
import { answer, readingsOf, refusal } from '../support/answers.js';

const SUM = 'pv 4000 fv 5000 2 years';
const LOAN = 'loan 9000 payment 300 paid monthly 36 months';

/** Each plain question, and other ways to say it. */
const SAME: Record<string, string[]> = {
  [SUM]: [
    '4k 5k 2y',
    '4000 5000 2 years roughly',
    '4000 2 years 25% total interest?',
    '$4000 USD $5000 USD 2 years',
    '$4000 $5000 USD 24m',
    'eur 4000 5000 eur 2 years',
    '4,000.00 -&gt; 5,000.00 over 2 yrs?',
    '4 000 5 000 two years',
    '4\u00a0000 5\u00a0000 2\u00a0years',
    "4'000 → 5'000 2 years",
    '４０００ ５０００ ２ years',
    '/impliedrate *4000* to `5000` in _2 years_',
    '<tel:4000-5000|4000-5000> 2 years',
    'FV: 5000, PV: 4000, n = 2 years',
    '-4000 5000 2 years',
    '(4,000) 5,000 2 years',
    '4000 +1000 2 years',
    '4000 up 25% in 2 years',
    '4000 1.25x 2 years',
    'what monthly return turns 4000 into 5000 in 2 years',
    '4000 2 years 25% over the period',
    'four thousand to five thousand in two years',
    '4000,5000,2 years',
    'what rate turns 4000 into 5000 in 2 years?',
    '4000 in 2011 5000 in 2013',
    '4000 on 1 Mar 2021 5000 on March 1, 2023',
    '4000 5000 from 15/09/2021 to 15.09.2023',
    'paid 4000 on 2023-06-16, worth 5000 today',
    'sold for 5000, bought for 4000, 2 years',
    'sold for 5000 in 2013, bought for 4000 in 2011',
    "it's worth 5000 now and I paid 4000 for it 2 years ago",
    'worth 5000 today, up 1000 from 2 years ago',
    '5000 in 2 years for 4000 now',
    '5000 on 2027-06-15 for 4000 today',
    'I made 1000 on 4000 in 2 years',
    'paid 1000 in interest on a 4000 loan over 2 years',
    'I get 5000 back in 2 years, 1000 of it interest',
    'I paid back 5000 on a 4000 loan after 2 years',
    'I need 5000 in 2 years and have 4000',
  ],
  'pv 1200000 fv 11000000 27 months': [
    '1.2m 11m 27m',
    '1.2mm 11 million 2y3m',
    '12 lakh 1.1 crore 2 years and 3 months',
    '1,200,000 1,10,00,000 27 mo',
    '1.200.000 11.000.000 2,25 years compounded monthly',
  ],
  'fv 8000 3 years at 6%': [
    'present value of 8000 in 3 years at 6 percent',
    'what is 8000 in 3 years worth today at 600 bps?',
    '8000 due in 3 years at 6% p.a.',
    'how much do I need to invest today to have 8000 in 3 years at 6%',
    'lump sum needed for 8000 in 3 years at 6%',
    'it is worth 8000 after 3 years at 6%, what did it cost',
    'pv=? fv=8000 r=6% n=3 years',
    'pv 8000 due in 3 years, discount rate 6%',
    'present value 8000 received in 3 years at 6%',
  ],
  'pv 8000 3 years at 6%': [
    '8000 6% 3 years',
    '8000 6% a year annually for 36 months',
    '8000 at 6% for 3 years, what do I have each year',
    'future value of 8000 at 6% for 3 years',
    'future value 8000 invested today at 6% for 3 years',
    'pv 8000 in 3 years at 6%',
    '8000 at 6% for the term of 3 years',
    'what will 8000 be worth in 3 years at 6%',
    'house worth 8000 grows 6% a year, value after 3 years?',
  ],
  'fv 6000 3 years at 10%': ['I owe 6000 now on a loan from 3 years ago at 10%, what did I borrow'],
  'loan 800 payment 75 12 months': ['sofa 900, 100 deposit then 75 a month for a year'],
  '1000 1150 1 year': ['borrow 1000 pay back 150 more in 1 year'],
  'pv 8000 3 years at -15%': ['car worth 8k depreciates 15% a year, value after 3 years?'],
  '2x at 9%': ['how long to double at 9%?', 'double my money at 9%'],
  '2% a month': [
    '2%/month',
    '2% per month',
    'monthly rate 2%',
    '24% compounded monthly',
    '24% monthly',
    'monthly rate for 24% APR',
    '200 bps a month in annual terms',
    '24% with monthly compounding',
  ],
  '12% effective compounded monthly': [
    'what monthly rate is equivalent to 12% effective annual',
    'convert 12% effective annual to monthly',
  ],
  '6.09% effective': ['6% semiannual to quarterly compounding'],
  'loan 90000 paid annually 20 years at 4%': [
    'how much can I draw each year from 90000 over 20 years at 4%',
    'how much do I pay a year on 90000 at 4% for 20 years',
  ],
  [LOAN]: [
    'loan 9000 300/month 3 years',
    'borrow 9000, pay 300 a month for 36 months',
    '9000 mortgage 36 payments of 300',
    'loan 9000 300/month x 36',
    'loan 9000 300 36 months',
    'pay 300 a month for 3 years to get 9000 today',
    '9000 300 monthly 36 months',
    'loan 9000 3 years monthly payments total 10800',
    '10000 car, 1000 down, 300 a month for 3 years',
  ],
  'save payment 100 10 years at 6%': [
    'save 100/month 6% 10 years',
    'save 100 a month from 55 to 65 at 6%',
    'invest 100 a month from 2027 to 2037 at 6%',
    'deposit 100 monthly at 6% for 10 years',
  ],
  'save payment 100 10 years at 6% in advance': ['save 100 at the start of each month for 10 years at 6%'],
  'save payment 100 fv 7000 5 years': [
    'get 7000 in 5 years for 100 a month',
    'pay 100 a month for 5 years and get 7000',
    'save 100/month 5 years 7000',
  ],
  'pv 100 10 years at 7% tax 25% inflation 3%': [
    '100 7% 10 years 3% inflation 25% tax',
    '100 at 7% for 10 years with 3% inflation, taxed at 25%',
  ],
  'pv 100 10 years at 7% fee 1% a year inflation 3%': [
    '100 7% 10 years 1% management fee, inflation 3%',
    '100 7% 10 years expense ratio 1% inflation 3%',
  ],
  'loan payment 500 paid annually 8 years at 5%': ['present value of 500 a year for 8 years at 5%'],
  'save payment 500 paid annually 8 years at 5%': ['future value of 500 a year for 8 years at 5%'],
  'bond price 97 coupon 4% 6 years': [
    '4% coupon bond at 97, 6 years',
    'bond 97 100 4% 6 years',
    'ytm 6 year bond 4% coupon priced at 97',
  ],
  'bond price 4850 face 5000 coupon 4% 6 years': ['bond at 97 coupon 4% face 5000 6 years'],
  'loan 9000 payment 50 3 years balloon 9000': ['invest 9000 get 50 a month for 3 years and my money back'],
  'loan 25000 60 months at 8%': ['car is 30000, I put 5000 down, 8% over 60 months. payment?'],
  'flows -80000 22000 x6 at 9%': ['machine costs 80k, saves 22k per year for 6 years. NPV at 9%?'],
  'loan 10000 first 12 payments of 200 payment 400 24 payments': [
    'loan 10000, 200 a month for 12 months then 400 a month for 2 years',
  ],
  'income pv 500000 25 years at 4%': ['income 500000 at 4% for 25 years'],
  'flows -900 400 400 400': [
    'irr -900, 400 x3',
    'flows (900) 400 400 400',
    'flows -900,400,400,400',
    'flows\n-900\n400\n400\n400',
    'flows -900\n400 400\n400',
    'Year\tFlow\n0\t-900\n1\t400\n2\t400\n3\t400',
  ],
};

const numbers = (text: string) => {
  const { solvedFor, pv, fv, payment, years, rate, npv } = answer(text).values;
  return [
    solvedFor,
    ...[pv, fv, payment, years, rate?.effective, rate?.real, npv].map((value) => value?.toPrecision(10)),
  ];
};

describe.each(Object.entries(SAME))('%s', (plain, others) => {
  it.each(others)('can be written %j', (text) => expect(numbers(text)).toEqual(numbers(plain)));
});

it('reads the plain questions as written', () => {
  expect(answer(SUM).values).toMatchObject({ solvedFor: 'rate', pv: 4000, fv: 5000, years: 2 });
  expect(answer(LOAN).values).toMatchObject({ solvedFor: 'rate', pv: 9000, payment: 300, years: 3 });
});

it.each([
  '',
  '4000 5000 2 years unless it rains',
  '4000 5000 2 years not compounded',
  '4000 5OOO 2 years',
  '4,00,0 5000 2 years',
  '4000 5000 6000 2 years',
  '4000 5000 2 years 3 years',
  '4,000.50 5.000,50 2 years',
  '$4000 £5000 2 years',
  'USD 4000 CAD 5000 2 years',
  '4000 5000 from 2023-02-29 to 2024-01-01',
  '4000 5000 from 2024-01-01 to 2023-01-01',
  '4000 5000 from 13/01/2021 to 01/13/2022',
  '4000 5000 in 2020',
  '0 5000 2 years',
  '-4000 -5000 2 years',
  '4000 down 150% in 2 years',
  '4000 at 6 for 2 years',
  '100 200 5% 2 years',
  '50 100 5% 2 years',
  '1000 5-10 years',
  '1000 at 5% real return for 10 years, inflation 3%',
  'how long for 4000 at 6% for 2 years',
  '10000 became 12000 in 3 years, after a 200 fee',
  'I have 100000 and take out 500 a month for 10 years at 5%',
  'I have 100000 and spend 500 a month for 10 years at 5%',
  'invest 100000 earn 500 a month for 10 years at 5%',
  'buy a 5% bond at 98 and sell at 101 in 2 years',
  'loan 9000 48 payments of 300 for 3 years',
  'flows -1000 1 000 500',
  'flows 2020-01-01 -100 2021-01-01',
  'flows pay 1000 get 1200',
  'flows 2020 -1000 2021 300 2022 900',
  '=RATE(48, -300, 9000)*12',
  '100 110 1 year vs',
  'bike 900, I put in 100 and pay 75 a month for a year',
  'car 30000, put down 5000, 60 months',
  '2500 cash back and 6% for 48 months',
  '=NPV(8%, 400, 700)-900',
  '4000 5000 2 years, 10% inflation over the period',
  '4000 5000 2 years total inflation 10%',
  'loan 9000 monthly payments total 10800 at 6%',
  'save 100 a month until 65 at 6%',
])('does not parse %j', (text) => expect(refusal(text).message).toMatch(/[.?]$/));

it.each([
  ['4.000 5000 2 years', '4.000', ['4.000 is 4000', '4.000 is 4']],
  ['100 120 from 03/04/2021 to 05/06/2023', '03/04/2021', ['03/04/2021 is 3 Apr 2021', '03/04/2021 is 4 Mar 2021']],
  ['4000 5000 2', '2', ['Use 2 years', 'Use 2 months', 'Use 2 days']],
  ['4000 5000 2 yeras', 'yeras', ['Use 2 years']],
  ['invset 4000 at 5% for 2 yeras', 'invset', ['Use invest, 2 years']],

  ['4000 yeras', 'yeras', []],

  ['10 to 12k in 2 years', '10', ['Use 10k', 'Use 10']],
  ['1m 2m 7%', '2m', ['2m is millions', '2m is months']],
])('underlines the fault in %j and offers what works', (text, underlined, labels) => {
  const { span, suggestions } = refusal(text);
  expect([text.slice(span?.start, span?.end), suggestions.map(({ label }) => label)]).toEqual([underlined, labels]);
});

it.each([
  ['present value 8000 in 3 years at 6%', ['pv 8000 3 years at 6%', 'fv 8000 3 years at 6%']],
  ['=NPV(8%, 400, 700)', ['flows 0 400 700 at 8%', 'flows 400 700 at 8%']],
  ['=NPV(0.08,-900,400,700)', ['flows 0 -900 400 700 at 8%', 'flows -900 400 700 at 8%']],
  ['car loan 9000 36 months total interest 1800', [LOAN, '9000 10800 36 months']],
  ['how much do I get for 3000 in 5 years at 4%', ['pv 3000 5 years at 4%', 'fv 3000 5 years at 4%']],
  ['4000 -1000 2 years', ['4000 3000 2 years', 'pv 4000 fv 1000 2 years']],

  ['bond 100 97 4% 6 years', ['bond price 97 coupon 4% 6 years', 'bond price 100 face 97 coupon 4% 6 years']],

  ['what is a monthly rate of 2% per year', ['2% compounded monthly', '2% a month']],
  ['irr -900 3 x 400', ['flows -900 400 400 400', 'flows -900 3 x400']],

  ['800k to 1.2 in 5 years', ['800000 1200000 5 years', 'pv 800000 fv 1.2 5 years']],
])('is not sure of %j, and shows each reading', (text, readings) => {
  const offered = readingsOf(text).map(numbers);
  expect(offered).toEqual(expect.arrayContaining(readings.map(numbers)));
  expect(offered.length).toBeLessThanOrEqual(3);
});

it('takes a sum today or a sum later for money to be received, unless it is to be paid', () => {
  expect(answer('10000 today or 13000 in 3 years').question).toContain('received');
  expect(answer('pay 10000 today or 13000 in 3 years').question).not.toContain('received');
});

it.each([
  ['loan 20000 7% 5 years vs 6.5% fee 500', 'loan 20000 5 years at 6.5% fee 500'],
  ['5000 7% 5 years tax 25% vs 5% fee 1% a year', 'pv 5000 5 years at 5% fee 1% a year'],
  ['loan 20000 7% 5 years vs 6% 6 years', 'loan 20000 6 years at 6%'],
  ['2/10 net 30 vs 5%', 'rate 5%'],
])('completes the second deal of %j from the first, where it can', (text, second) => {
  expect(answer(text).question.split(' vs ')[1]).toBe(second);
});

it('lets a clear number or date settle the unclear ones', () => {
  expect(answer('4.000 5.000,50 2 years').values.pv).toBe(4000);
  expect(answer('4.000 5.25 2 years').values.pv).toBe(4);
  expect(answer('100 120 from 03/04/2021 to 05/13/2021').question).toContain('from 2021-03-04');
});

it('fixes today as a UTC date, and shows it', () => {
  expect(answer('100 120 from 2020-01-01 to today')).toMatchObject({
    question: 'pv 100 fv 120 from 2020-01-01 to 2025-06-15',
    assumptions: expect.arrayContaining(['Today is 2025-06-15 (UTC)']),
  });
});

it('leads with the other forms of a rate that was typed as effective', () => {
  // 1.01^12 = 1.126825
  expect(answer('12.6825% apy compounded monthly').headline).toContain('(12.00% nominal, 1.00% a month)');
});

it('says what it assumed, and offers the other reading', () => {
  expect(answer('8000 6% 3 years').assumptions).toContain('8000 is the starting amount (PV)');
  expect(answer('loan 4000 repay 5000 2 years').summary).toMatch(/in one sum/);
  expect(answer('6% monthly').alternatives).toEqual([{ label: 'I meant 6% a month', question: '6% a month' }]);
});
