import type { Reading } from '../values/reading.js';
import { scan } from '../values/scan.js';
import type { Token } from '../values/tokens.js';
import type { Item, Value } from '../values/value.js';
import { joinValues } from './joins.js';
import { correctUnits } from './spelling.js';
import { classesOf, stemOf } from './word-classes.js';

/** A value, and its index among the sentence's items. */
export interface Found {
  value: Value;
  at: number;
}

export interface Sentence {
  items: Item[];
  /** For each item: a word's stem, or a value's shape in capitals. */
  keys: string[];
  classes: string[][];
  values: Found[];
  reading: Reading;
}

export function isYear(value: Value): boolean {
  const isPlain = value.type === 'amount' && value.isBare && !value.per && value.end - value.start === 4;
  return isPlain && value.value >= 1800 && value.value <= 2200;
}

const LARGEST_SMALL_NUMBER = 120;

function shapeOf(value: Value): string {
  if (value.type === 'frequency') return value.said === 'per' ? 'EACH' : 'OFTEN';
  if (value.type === 'percent') return value.per ? 'PERCENT/' : 'PERCENT';
  if (value.type !== 'amount') return value.type.toUpperCase();
  if (value.per) return 'AMOUNT/';
  return isYear(value) ? 'YEAR' : value.isBare && value.value <= LARGEST_SMALL_NUMBER ? 'NUMBER' : 'AMOUNT';
}

export function sentenceOf(tokens: Token[], reading: Reading): Sentence {
  const items = joinValues(scan(correctUnits(tokens), reading, false), reading);
  const keys = items.map((item) => (item.type === 'word' ? stemOf(item.key) : shapeOf(item)));
  return {
    items,
    keys,
    classes: keys.map(classesOf),
    values: items.flatMap((value, at) => (value.type === 'word' ? [] : [{ value, at }])),
    reading,
  };
}
