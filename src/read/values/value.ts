import type { Term } from '../../deals/shared/term.js';
import type { Compounding, Frequency, Spacing } from '../../finance/compounding.js';
import type { DayCount } from '../../finance/coupons.js';
import type { Span } from '../../report/problem.js';

export type Sign = '-' | '+' | undefined;

export interface Rows {
  amounts: number[];
  dates?: string[] | undefined;
  frequency?: Frequency | undefined;
}

export interface Percent {
  type: 'percent';
  value: number;
  sign: Sign;
  per?: Spacing;
  isEffective?: boolean;
}

/** `value` is unsigned, a fraction for a percent, and days since 1970 for a date. */
export type Value = Span &
  (
    | { type: 'amount'; value: number; sign: Sign; isBare: boolean; isMoney: boolean; power: number; per?: Spacing }
    | Percent
    | { type: 'term'; term: Term }
    | { type: 'date'; value: number }
    /** `leads`: written as x12 rather than 12x. */
    | { type: 'multiple'; value: number; leads: boolean }
    | { type: 'compounding'; value: Compounding }
    | { type: 'dayCount'; value: DayCount }
    /** `per`: "a month". `adverb`: "monthly". `paid`: "paid monthly". */
    | { type: 'frequency'; value: Spacing; said: 'per' | 'adverb' | 'paid' }
  );

/** A word or a mark of punctuation. `key` is in lower case, with no apostrophes. */
export type Word = Span & { type: 'word'; key: string };

export type Item = Value | Word;
export type Of<Type extends Item['type']> = Extract<Item, { type: Type }>;

/** An item, and the index of the token after it. */
export interface Match<Found = Item> {
  item: Found;
  next: number;
}

export function signedValue({ value, sign }: { value: number; sign: Sign }): number {
  return sign === '-' && value !== 0 ? -value : value;
}

export function word(key: string, { start, end }: Span): Word {
  return { type: 'word', key, start, end };
}
