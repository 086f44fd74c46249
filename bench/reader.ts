import { EXAMPLES } from '../src/deals/examples.js';
import { answerOnTheSpot } from '../src/jobs/solver.js';
import { LIMITS } from '../src/limits.js';
import { type Line, median, percentile } from './report.js';

// The built bundle, since tsx adds work to every closure.
const { calculate }: typeof import('../src/index.js') = await import(new URL('../dist/index.js', import.meta.url).href);

const SENTENCES = [
  'Dana invests $5,000 and expects $7,500 in 5 years. What is her yearly return?',
  "I'm 41 with $85,000 in my retirement account and I add $900 monthly. Assuming 6.5%, where will I be at 65?",
  'We bought a $210,000 house five years ago with 10% down and a 30-year mortgage at 4.5%. What do we still owe?',
  'The compound interest on Rs. 30,000 for 2 years is Rs. 4,992. What is the rate?',
  'A $1,000 bond pays a 6% coupon twice a year and matures in 8 years. What is its price if the yield is 7.2%?',
  'The dealer wants $3,600 today, or 18 monthly payments of $228. What rate is that?',
  'I took a loan of $240 for 30 days at 6% interest. How much interest did I have to pay?',
  'Target: £10,000, Time: 3 years, Interest: 4.75% AER. How much per month?',
  ...EXAMPLES.map(({ question }) => question),
];

function filled(text: string): string {
  return text.repeat(Math.ceil(LIMITS.questionCharacters / text.length)).slice(0, LIMITS.questionCharacters);
}

const NAMES = 'loan lease bond save income payday flat spot or forward inflation coupon';
const TWENTY = Array.from({ length: LIMITS.numbersInDeal }, (_, i) => 1_000 + 137 * i);

/** As many values, kinds, questions and doubtful numbers as the limits allow. */
const WORST = [
  `${NAMES} ${TWENTY.join(' and ')} ${filled('how much interest rate total balance payment price ')}`,
  `${NAMES} ${TWENTY.slice(0, 5)
    .map((n, i) => `$${n} a month at ${i + 2}% for ${i + 3} years then ${n * 40}`)
    .join(' or ')} ${filled('what is the ')}`,
  `${NAMES} 1.000 2,500 3 400 5m 6m 7m 03/04/2021 at 5% monthly interest 8 x 90 ${filled('a b ')}`,
  Array.from(
    { length: LIMITS.comparedDeals },
    () => `${NAMES} ${TWENTY.slice(0, 12).join(' ')} 5% 6% 3 years how much`,
  ).join(' vs '),
  `5000 6000 5% ${filled('of the , ')}`,
].map((text) => text.slice(0, LIMITS.questionCharacters));

/** Each stands for very many periods. */
const LONG = [
  'loan 300000 paid daily 1000 years at 5% rising 3% extra 1 made weekly',
  'save 10 a day rising 1% for 900 years to 5bn, what rate is that?',
  'flows -1000000 300 x20000 -50000 300 x20000',
  '=RATE(50000, -300, 1000000)',
  'bond price 95 coupon 5% paid monthly 1000 years',
];

function timed(text: string, answer: (text: string) => unknown = calculate): number {
  const startedAt = performance.now();
  answer(text);
  return performance.now() - startedAt;
}

export function readerLines(): Line[] {
  for (let round = 0; round < 60; round += 1) SENTENCES.forEach((text) => void timed(text));
  const times = Array.from({ length: 40 }, () => SENTENCES.map((text) => timed(text))).flat();
  const plain = median(Array.from({ length: 200 }, () => timed('5000 6000 12 months')));
  const worstOf = (answer?: (text: string) => unknown): number =>
    percentile(
      [...WORST, ...LONG].map((text) => median([1, 2, 3].map(() => timed(text, answer)))),
      1,
    );
  const [worst, onTheSpot] = [worstOf(), worstOf((text) => answerOnTheSpot({ input: { text } }))];
  const line = (what: string, ours: number, target: string, isMet: boolean): Line => ({
    what,
    ours: `${ours.toFixed(1)} ms`,
    baseline: `${plain.toFixed(2)} ms`,
    ratio: `${(ours / plain).toFixed(0)}×`,
    target,
    isMet,
  });
  const p99 = percentile(times, 0.99);
  return [
    line('Reading and answering a sentence, p99', p99, 'within 10×', p99 <= 10 * plain),
    line('The worst text that the acknowledging thread reads', onTheSpot, 'under 100 ms', onTheSpot < 100),
    line('The worst text within the limits, on a worker thread', worst, 'under 1 s', worst < 1_000),
  ];
}
