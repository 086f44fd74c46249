import { addMonths, calendarDate, isMonthEnd } from './calendar.js';
import type { Series } from './isolate.js';
import { spend } from './work.js';

export const DAY_COUNTS = ['30/360', 'actual/actual', 'actual/360', 'actual/365', '30e/360'] as const;
export type DayCount = (typeof DAY_COUNTS)[number];

/** Where a purchase falls among a bond's coupons. Both fractions are of one coupon period. */
export interface CouponTiming {
  count: number;
  accrued: number;
  untilNext: number;
}

export function days360(from: number, to: number, european: boolean): number {
  const start = calendarDate(from);
  const end = calendarDate(to);
  const startsAtFebruaryEnd = !european && start.month === 2 && isMonthEnd(from);
  const startDay = startsAtFebruaryEnd ? 30 : Math.min(start.day, 30);
  let endDay = european || start.day >= 30 ? Math.min(end.day, 30) : end.day;
  if (startsAtFebruaryEnd && end.month === 2 && isMonthEnd(to)) endDay = 30;
  return (end.year - start.year) * 360 + (end.month - start.month) * 30 + endDay - startDay;
}

/** Coupon dates are counted back from maturity, and stay at month ends if it is one. */
export function couponDate(maturity: number, couponsBefore: number, perYear: number): number {
  return addMonths(maturity, (-couponsBefore * 12) / perYear, isMonthEnd(maturity));
}

export function timingOfDates(settlement: number, maturity: number, perYear: number, dayCount: DayCount): CouponTiming {
  let count = 1;
  while (couponDate(maturity, count, perYear) > settlement) count += 1;
  const previous = couponDate(maturity, count, perYear);
  const next = couponDate(maturity, count - 1, perYear);
  const period = dayCount === 'actual/actual' ? next - previous : (dayCount === 'actual/365' ? 365 : 360) / perYear;
  const isActual = dayCount.startsWith('actual');
  const accrued = (isActual ? settlement - previous : days360(previous, settlement, dayCount === '30e/360')) / period;
  // As in Excel, the time to the next coupon is the period less the accrued days, even where actual days overrun it.
  return { count, accrued, untilNext: isActual ? 1 - accrued : Math.max(1 - accrued, 0) };
}

export function timingOfTerm(periods: number): CouponTiming {
  const count = Math.max(1, Math.ceil(periods - 1e-9));
  const accrued = count - periods < 1e-9 ? 0 : count - periods;
  return { count, accrued, untilNext: 1 - accrued };
}

/** What the holder receives, timed in coupon periods. */
export function bondReceipts({ count, untilNext }: CouponTiming, coupon: number, face: number): Series {
  spend(20 * count);
  return {
    times: Array.from({ length: count }, (_, i) => untilNext + i),
    amounts: Array.from({ length: count }, (_, i) => (i === count - 1 ? coupon + face : coupon)),
  };
}
