// Right, wrong and failed answers on generated deals whose one true rate is known.
import { seededRandom } from '../test/support/histories.js';
import { printHeader, printRow } from './report.js';
import { flowsAt, IRR, loanAt, OURS, RATE, type Solvers, XIRR } from './solvers.js';

process.env.TZ = 'UTC';
const DEALS = 500;
const NAMES = [OURS, '@formulajs/formulajs', 'financial', 'node-irr'];
const random = seededRandom(2_026);
const between = (low: number, high: number): number => low + random() * (high - low);
const whole = (low: number, high: number): number => Math.floor(between(low, high + 1));
const receipts = (most: number): number[] => Array.from({ length: whole(2, most) }, () => between(100, 5_000));

function outcome(solve: () => unknown, rate: number): 0 | 1 | 2 {
  try {
    const found = solve();
    if (typeof found !== 'number' || !Number.isFinite(found)) return 2;
    return Math.abs(found - rate) <= 1e-6 * Math.max(1, Math.abs(rate)) ? 0 : 1;
  } catch {
    return 2;
  }
}

function measure<Deal extends { rate: number }>(name: string, solvers: Solvers<Deal>, make: () => Deal): void {
  const deals = Array.from({ length: DEALS }, make);
  const cells = NAMES.map((library) => {
    const solve = solvers[library];
    const outcomes = solve && deals.map((deal) => outcome(() => solve(deal), deal.rate));
    return outcomes ? [0, 1, 2].map((kind) => outcomes.filter((each) => each === kind).length).join(' / ') : '–';
  });
  printRow([name, ...cells]);
}

printHeader([`${DEALS} deals each: right / wrong / failed`, ...NAMES]);
measure('RATE, everyday loans', RATE, () => loanAt(between(0.001, 0.02), whole(12, 84), between(1e3, 1e5)));
measure('RATE, long mortgages', RATE, () => loanAt(between(0.001, 0.03), whole(240, 600), between(1e5, 1e6)));
measure('RATE, repaid at a loss', RATE, () => loanAt(between(-0.3, -0.001), whole(6, 48), between(1e3, 1e5)));
measure('IRR, everyday projects', IRR, () => flowsAt(between(0.01, 0.3), receipts(20)));
measure('IRR, heavy losses', IRR, () => flowsAt(between(-0.9, -0.2), receipts(12)));
measure('IRR, large gains', IRR, () => flowsAt(between(1, 50), receipts(20)));
measure('XIRR, everyday investments', XIRR, () => flowsAt(between(0.01, 0.3), receipts(20), () => whole(20, 400)));
measure('XIRR, heavy losses', XIRR, () => flowsAt(between(-0.99, -0.5), receipts(6), () => whole(20, 200)));
measure('XIRR, a few days', XIRR, () => flowsAt(Math.expm1(between(-6, 6)), receipts(3), () => whole(1, 5)));
measure('XIRR, unsorted dates', XIRR, () => {
  const { amounts, dates, rows, rate } = flowsAt(between(-0.2, 0.3), receipts(20), () => whole(20, 400));
  return { amounts: amounts.toReversed(), dates: dates.toReversed(), rows: rows.toReversed(), rate };
});
