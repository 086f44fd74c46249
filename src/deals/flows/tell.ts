import { PERIODS_PER_YEAR, periodsPerYear } from '../../finance/compounding.js';
import { type Formatter, listOf } from '../../report/format.js';
import { problem } from '../../report/problem.js';
import type { Report } from '../../report/report.js';
import { solutionOf, type Telling } from '../kind.js';
import { deduct } from '../shared/deductions.js';
import {
  describeRate,
  periodicRate,
  periodName,
  periodOfRate,
  rateAssumptions,
  rateFigures,
  rateValues,
  statedForce,
  unusualRateWarnings,
  yearlyRate,
} from '../shared/rate.js';
import { figuresOf } from '../shared/solution.js';
import { PORTION } from '../slots/types.js';
import { flowsDrawing } from './chart.js';
import { answerOfDigest, type FlowsDigest, leadingForce } from './digest.js';

function rateWarnings(
  { forces, isTangled, onlyTouches, startsWithOutlay, npv }: FlowsDigest,
  format: Formatter,
): string[] {
  if (isTangled) return ['These flows are too tangled for me to be sure of their rates, so only the NPV is given.'];
  if (onlyTouches) {
    return [
      `The NPV only touches zero here, and is ${startsWithOutlay ? 'below' : 'above'} it at every other rate. The rate alone cannot judge this deal.`,
    ];
  }
  if (forces.length < 2) return [];
  const rates = listOf(forces.map((force) => format.percent(Math.expm1(force))));
  const advice = npv === undefined ? 'Add your own rate, such as at 8%, and go by the NPV.' : 'Go by the NPV.';
  return [`${forces.length} rates fit these flows: ${rates} a year. The rate alone cannot judge this deal. ${advice}`];
}

export function tellDigest(digest: FlowsDigest, format: Formatter): Omit<Telling, 'schedule'> {
  const { firstDay, span, forces, npv, moneyIn, moneyOut, frequency = 'annually' } = digest;
  const perYear = firstDay === undefined ? PERIODS_PER_YEAR[frequency] : 365;
  const unit = firstDay === undefined ? periodName(frequency) : 'day';
  const years = span / perYear;
  const compounding = digest.compounding ?? periodOfRate(digest.rate) ?? frequency;
  const lead = leadingForce(digest);
  const discount = digest.rate && statedForce(digest.rate, compounding);
  const force = typeof discount === 'number' ? discount : (lead ?? 0);
  const kept = deduct(digest, force, format);
  const when = (time: number): string =>
    firstDay === undefined ? `after ${format.count(time, unit)}` : format.date(firstDay + time);
  const range = firstDay === undefined ? `over ${format.count(span, unit)}` : `from ${when(0)} to ${when(span)}`;
  const summary = `${format.count(digest.count, 'cash flow')} ${range}`;

  const rates = forces.map((each) => format.percent(Math.expm1(each)));
  const others = forces.filter((each) => each !== lead);
  const overSpan = years < 1 ? ` (${format.percent(Math.expm1(force * years))} in ${format.count(span, unit)})` : '';
  const alsoFits =
    others.length === 1 ? `, or ${format.percent(Math.expm1(others[0] ?? 0))}` : `, or ${others.length} other rates`;
  const headline =
    digest.rate && npv !== undefined
      ? `An NPV of ${format.money(npv)} at ${describeRate(digest.rate, format)}`
      : yearlyRate(force, format) + (others.length > 0 ? alsoFits : overSpan);
  const exponent = firstDay === undefined ? `k, for k = 0 … ${format.plain(span)}` : '(days ÷ 365)';

  return {
    headline,
    summary: summary + kept.sentence,
    figures: [
      ...(npv === undefined && (frequency !== 'annually' || compounding !== 'annually')
        ? rateFigures(force, compounding, format, ['effective'])
        : []),
      ...figuresOf({
        [forces.length > 1 ? 'Rates that fit' : 'Rate of return']:
          (npv !== undefined || forces.length > 1) && rates.length > 0 && `${rates.join(', ')} a year`,
        'Money out': format.money(moneyOut),
        'Money in': format.money(moneyIn),
        Multiple: moneyOut > 0 && `${format.number(moneyIn / moneyOut, 2, 2)}×`,
        'Paid back':
          digest.startsWithOutlay && (digest.payback === undefined ? 'not by the end' : when(digest.payback)),
      }),
      ...kept.figures,
    ],
    inputs: [
      ...figuresOf({ Flows: format.number(digest.count), Rate: digest.rate && describeRate(digest.rate, format) }),
      ...figuresOf({
        Fee: digest.fee && PORTION.show(digest.fee, format),
        'Yearly fee': digest.yearlyFee !== undefined && format.shortPercent(digest.yearlyFee),
        Inflation: digest.inflation !== undefined && format.shortPercent(digest.inflation),
      }),
    ],
    formula: [
      `${npv === undefined ? '0' : format.money(npv)} = Σ flow ÷ (1 + r)^${exponent}`,
      `r = ${periodicRate(force, frequency, format)}`,
      ...kept.formula,
    ],
    assumptions: [
      ...digest.notes,
      firstDay === undefined
        ? `${digest.frequency ? 'The' : 'One flow a year; the'} first is now, and is not discounted`
        : 'Actual days from the first date, in years of 365',
      ...(digest.rate ? rateAssumptions(digest.rate, digest.compounding, compounding) : []),
      ...(npv === undefined && forces.length === 1 && !digest.startsWithOutlay
        ? ['Money comes in first, so this is a rate that you pay']
        : []),
      ...kept.assumptions,
    ],
    warnings: [...rateWarnings(digest, format), ...(digest.isTotalLoss ? [] : unusualRateWarnings(force, years))],
    drawing: flowsDrawing(digest, perYear, summary, format),
    values: {
      solvedFor: npv === undefined ? 'rate' : 'npv',
      npv,
      years,
      periodsPerYear: periodsPerYear(compounding),
      rate: { ...rateValues(force, compounding), ...kept.rates },
      otherRates: npv === undefined ? others.map((other) => rateValues(other, compounding)) : undefined,
    },
    footing: {
      force:
        (forces.length === 1 && !digest.onlyTouches) || digest.isTotalLoss
          ? npv === undefined
            ? kept.force
            : lead
          : undefined,
      side: digest.startsWithOutlay ? 'investor' : 'borrower',
      size: digest.startsWithOutlay ? moneyOut : moneyIn,
      years,
      total: digest.startsWithOutlay ? moneyIn : moneyOut,
    },
  };
}

/** The report that a button holds ready-made, with no need of the rows or the file. */
export function reportOfDigest(digest: FlowsDigest, format: Formatter): Report {
  const telling = { ...tellDigest(digest, format), schedule: () => problem('missing', 'A digest has no rows.') };
  return {
    ok: true,
    sure: true,
    ...solutionOf(telling, answerOfDigest(digest), [], format).findings,
    alternatives: [],
    question: '',
  };
}
