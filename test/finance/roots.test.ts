import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { annuityRoots } from '../../src/finance/annuity.js';
import { findPeriodicRoots, findRoots, leadingRoot } from '../../src/finance/roots.js';
import { expectNear } from '../support/answers.js';
import { accountHistory, seededRandom } from '../support/histories.js';

function ratesOf(roots: number[] | string) {
  if (typeof roots === 'string') throw new Error(roots);
  return roots.map(Math.expm1);
}

function expectRates(roots: number[] | string, expected: number[], tolerance = 1e-9) {
  const rates = ratesOf(roots);
  expect(rates, `${rates} should be ${expected}`).toHaveLength(expected.length);
  for (const [i, rate] of rates.entries()) expectNear(rate, expected[i] ?? Number.NaN, tolerance);
}

/** Flows are a polynomial in 1/(1 + r), so multiplying by (1 − (1 + rate)·v) adds exactly that rate. */
function flowsWithRates(rates: number[], base = [1]) {
  return rates.reduce((flows, rate) => flows.concat(0).map((flow, i) => flow - (1 + rate) * (flows[i - 1] ?? 0)), base);
}

describe('flows built from chosen rates', () => {
  // Positive flows have no rate of their own, so they add length and no roots.
  const base = fc.array(fc.integer({ min: 1, max: 1_000 }), { minLength: 1, maxLength: 40 });

  it('have exactly those rates', () => {
    const chosen = fc
      .uniqueArray(fc.integer({ min: -9, max: 30 }), { minLength: 1, maxLength: 5 })
      .map((tenths) => tenths.sort((a, b) => a - b).map((each) => each / 10));
    fc.assert(
      fc.property(chosen, base, fc.integer({ min: 1, max: 400 }), (rates, positive, gap) => {
        const flows = flowsWithRates(rates, positive);
        expectRates(findPeriodicRoots(flows), rates, 1e-6);
        const backwards = findRoots(flows.map((_, i) => i * gap).reverse(), flows.toReversed());
        expectRates(typeof backwards === 'string' ? backwards : backwards.map((root) => root * gap), rates, 1e-6);
      }),
    );
  });

  it('show a rate that only touches zero, once', () => {
    fc.assert(
      fc.property(fc.integer({ min: -6, max: 16 }), fc.constantFrom(2, 3), base, (eighths, times, positive) => {
        expectRates(
          findPeriodicRoots(flowsWithRates([...Array(times).fill(eighths / 8), 4], positive)),
          [eighths / 8, 4],
          1e-6,
        );
      }),
    );
  });

  it('keep close rates apart, and tell a near miss from a touch', () => {
    expectRates(findPeriodicRoots(flowsWithRates([0.1, 0.10001])), [0.1, 0.10001]);
    expectRates(findPeriodicRoots([-100, 210, -110.25]), [0.05], 1e-7);
    expectRates(findPeriodicRoots([-100, 210, -110.250001]), []);
  });
});

describe('what trips up Newton from a guess', () => {
  it.each([
    ['a heavy loss', [0, 1], [-1e6, 1], 1e-6 - 1],
    ['a loss within days', [0, 3 / 365], [-100, 97], 0.97 ** (365 / 3) - 1],
    ['a gain within a day', [0, 1 / 365], [-100, 150], 1.5 ** 365 - 1],
    ['unsorted dates', [2, 0, 1], [121, -200, 110], 0.1],
    ['flows that net on one date', [0, 0, 0, 1, 2], [0.1, 0.2, -0.3, -100, 125], 0.25],
    ['leading and trailing zeros', [0, 1, 2, 3, 4], [0, 0, -100, 130, 0], 0.3],
  ])('%s', (_, times, amounts, rate) => expectRates(findRoots(times, amounts), [rate]));

  it('gives exactly zero when the flows add up to nothing', () => {
    expect(findPeriodicRoots([-0.3, 0.1, 0.1, 0.1])).toEqual([0]);
    expect(annuityRoots({ pv: 1_200, payment: -100, fv: 0, periods: 12, inAdvance: false })).toEqual([0]);
  });

  it('finds the rate of a long and busy account', () => {
    const { days, amounts } = accountHistory(50_000, 0.07, seededRandom(1));
    expectRates(
      findRoots(
        days.map((day) => day / 365),
        amounts,
      ),
      [0.07],
    );
  });

  it('gives up, rather than guess, on flows lost in rounding', () => {
    expect(findPeriodicRoots(flowsWithRates(Array.from({ length: 30 }, (_, i) => i / 100)))).toBe('too_tangled');
  });
});

it("solves a spreadsheet's RATE equation, whole periods or not", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -60, max: 150 }),
      fc.integer({ min: 1, max: 120 }),
      fc.integer({ min: -900, max: 900 }),
      fc.boolean(),
      (percent, tenths, fv, inAdvance) => {
        const [rate, periods, payment] = [percent / 100, tenths / 10, -100];
        const factor = rate === 0 ? periods : ((1 - (1 + rate) ** -periods) / rate) * (inAdvance ? 1 + rate : 1);
        const pv = -payment * factor - fv * (1 + rate) ** -periods;
        fc.pre(periods !== 1 || fv + (inAdvance ? 0 : payment) !== 0);
        const rates = ratesOf(annuityRoots({ pv, payment, fv, periods, inAdvance }));
        expect(
          rates.filter((each) => Math.abs(each - rate) < 1e-6),
          String(rates),
        ).toHaveLength(1);
      },
    ),
  );
});

it('leads with the non-negative rate nearest zero, else the negative one', () => {
  expect([leadingRoot([-0.01, 0.3, 0.5]), leadingRoot([-0.5, -0.2]), leadingRoot([])]).toEqual([0.3, -0.2, undefined]);
});
