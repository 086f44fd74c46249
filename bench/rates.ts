import { calculate } from '../src/calculate.js';
import { isoDate } from '../src/finance/calendar.js';
import { accountHistory, seededRandom } from '../test/support/histories.js';
import { launch } from '../test/support/process.js';
import { type Line, median } from './report.js';
import { flowsAt, IRR, loanAt, OURS, RATE, type Solvers, XIRR } from './solvers.js';

/** Enough for the median to fall after the compiler has optimised every library. */
const ROUNDS = 101;

function race<Deal extends { rate: number }>(name: string, solvers: Solvers<Deal>, make: () => Deal): Line {
  const deals = Array.from({ length: 1_000 }, make);
  const times = new Map(Object.keys(solvers).map((library): [string, number[]] => [library, []]));
  let worstError = 0;
  // The libraries take turns, so that a busy moment falls on all of them.
  for (let round = 0; round < ROUNDS; round += 1) {
    for (const [library, solve] of Object.entries(solvers)) {
      const startedAt = performance.now();
      const found = deals.map(solve);
      times.get(library)?.push(performance.now() - startedAt);
      if (library === OURS)
        worstError = Math.max(...found.map((rate, i) => Math.abs(Number(rate) - (deals[i]?.rate ?? 0))));
    }
  }
  const [[, ours] = ['', 0], ...others] = [...times].map(([library, each]): [string, number] => [
    library,
    median(each),
  ]);
  const [fastest, theirs] = others.sort((a, b) => a[1] - b[1])[0] ?? ['', 0];
  return {
    what: `${name}, everyday deals`,
    ours: `${ours.toFixed(2)} µs, worst error ${worstError.toExponential(0)}`,
    baseline: `${theirs.toFixed(2)} µs (${fastest})`,
    ratio: `${(ours / theirs).toFixed(2)}×`,
    target: 'no slower, at full accuracy',
    isMet: ours <= theirs && worstError < 1e-12,
  };
}

export function rateLines(): Line[] {
  const random = seededRandom(7);
  const between = (low: number, high: number): number => low + random() * (high - low);
  const receipts = (): number[] => Array.from({ length: Math.floor(between(3, 21)) }, () => between(100, 5_000));
  return [
    race('RATE', RATE, () => loanAt(between(0.001, 0.02), Math.floor(between(12, 85)), between(1e3, 1e5))),
    race('IRR', IRR, () => flowsAt(between(0.01, 0.3), receipts())),
    race('XIRR', XIRR, () => flowsAt(between(0.01, 0.3), receipts(), () => Math.floor(between(20, 400)))),
  ];
}

export function historyText(count: number): string {
  const { days, amounts } = accountHistory(count, 0.07, seededRandom(count));
  return `flows ${amounts.map((amount, i) => `${isoDate(10_000 + (days[i] ?? 0))} ${amount.toFixed(2)}`).join('; ')}`;
}

/** Peak memory of a fresh process, in MB, for the answer to one line of input. */
async function peakMemory(text: string): Promise<number> {
  const probe = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  return (
    Number(
      (await launch(['--import', probe, `${process.cwd()}/dist/cli.js`, '--json', '-'], { input: text }).exited).stderr,
    ) / 1_024
  );
}

export async function scalingLines(): Promise<Line[]> {
  const texts = [historyText(1_000), historyText(10_000)];
  const rounds = Array.from({ length: 15 }, () =>
    texts.map((text) => {
      const startedAt = performance.now();
      if (!calculate(text).ok) throw new Error('The history has no answer');
      return performance.now() - startedAt;
    }),
  );
  const [small = 0, large = 0] = texts.map((_, i) => median(rounds.map((round) => round[i] ?? 0)));
  const [floor = 0, smallPeak = 0, largePeak = 0] = await Promise.all([historyText(3), ...texts].map(peakMemory));
  const line = (what: string, unit: string, more: number, fewer: number): Line => ({
    what: `${what} for 10,000 mixed dated flows, read and solved`,
    ours: `${more.toFixed(0)} ${unit}`,
    baseline: `${fewer.toFixed(0)} ${unit} (1,000 flows)`,
    ratio: `${(more / fewer).toFixed(1)}×`,
    target: 'about linear (15× or less)',
    isMet: more / fewer <= 15,
  });
  return [line('Time', 'ms', large, small), line('Extra memory', 'MB', largePeak - floor, smallPeak - floor)];
}
