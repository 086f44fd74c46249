import { termYears } from '../../deals/shared/term.js';
import { PERIODS } from '../values/units.js';
import type { Value } from '../values/value.js';
import { type Found, isYear, type Sentence } from './sentence.js';
import { isFullStop, isLittleAt, isValueAt, stepOf } from './sentence-features.js';
import { GROUPS } from './word-classes.js';

const FAMILIES: Partial<Record<Value['type'], string>> = {
  amount: 'A',
  percent: 'P',
  term: 'T',
  frequency: 'F',
  compounding: 'F',
};
const FARTHEST_WORD = 8;

function sizeOf(value: Value): number {
  return value.type === 'term'
    ? termYears(value.term)
    : 'value' in value && typeof value.value === 'number'
      ? value.value
      : 0;
}

function ownFeatures({ keys, reading }: Sentence, { value, at }: Found): string[] {
  const [shape, size] = [keys[at], sizeOf(value)];
  const features = ['always', `${shape}`, `${shape} size ${stepOf(size, value.type === 'amount' ? 3 : 1.7)}`];
  if ('per' in value) features.push(`per ${value.per}`);
  if ('sign' in value && value.sign) features.push(`sign ${value.sign}`);
  if (value.type === 'term') features.push(`unit ${'parts' in value.term ? value.term.parts[0]?.unit : 'dates'}`);
  if (value.type === 'frequency' || value.type === 'compounding') features.push(`${shape} ${value.value}`);
  if (value.type === 'multiple') features.push(`leads ${value.leads}`);
  if (value.type === 'amount') {
    const roundness = !Number.isInteger(size)
      ? 'fraction'
      : size % 100 === 0
        ? 'hundreds'
        : size % 6 === 0
          ? 'sixes'
          : 'whole';
    features.push(`${shape} ${roundness}`);
    features.push(
      `${shape} ${value.isMoney ? 'money' : value.isBare ? 'bare' : 'short'} of ${reading.notation.style.currency ? 'money' : 'numbers'}`,
    );
  }
  if (value.end - value.start < 12) features.push(`is ${reading.slice(value).toLowerCase().replace(/\s+/g, ' ')}`);
  return features;
}

/** The words on one side of a value, up to the next value or the end of its sentence. */
function sideFeatures(sentence: Sentence, at: number, step: 1 | -1): string[] {
  const { keys, classes } = sentence;
  const side = step < 0 ? 'before' : 'after';
  const [first, second, third] = [1, 2, 3].map((far) => keys[at + step * far] ?? '|');
  const features = [`${side}1 ${first}`, `${side}2 ${second}`, `${side}12 ${first} ${second}`];
  features.push(`${side}123 ${first} ${second} ${third}`, `${keys[at]} ${side}1 ${first}`);
  const telling: string[] = [];
  let [i, isOwn] = [at + step, true];
  for (; keys[i] !== undefined && Math.abs(i - at) <= FARTHEST_WORD && !isFullStop(keys[i]); i += step) {
    if (isValueAt(sentence, i)) isOwn = false;
    if (isLittleAt(sentence, i)) continue;
    const names = [keys[i], ...(classes[i] ?? []).map((name) => `<${name}>`)];
    telling.push(keys[i] ?? '');
    for (const name of names) {
      features.push(`${side}${isOwn ? '' : ' far'} ${name}`);
      if (telling.length <= 2) features.push(`${side} word${telling.length} ${name}`);
      if (telling.length === 2) features.push(`${side} words ${telling[0]} ${name}`);
    }
    if (keys[i] === ',') isOwn = false;
  }
  return features;
}

/** For each group of classes, the one that was last heard before the value, and the first after it. */
function groupFeatures({ classes }: Sentence, at: number): string[] {
  return Object.entries(GROUPS).flatMap(([group, names]) => {
    const nameIn = (own: string[] | undefined): string | undefined => own?.find((name) => names.includes(name));
    const [before, after] = [
      classes.findLast((own, i) => i < at && nameIn(own)),
      classes.find((own, i) => i > at && nameIn(own)),
    ].map(nameIn);
    return [`last ${group} ${before}`, `next ${group} ${after}`];
  });
}

/** Whether the date or the year that is nearest to a value is the earliest or the latest in the sentence. */
function timeFeatures({ values }: Sentence, { at }: Found): string[] {
  const times = values.filter(({ value }) => value.type === 'date' || isYear(value));
  const [nearest] = times.toSorted((a, b) => Math.abs(a.at - at - 0.5) - Math.abs(b.at - at - 0.5));
  if (!nearest) return [];
  const earlier = times.filter(({ value }) => sizeOf(value) < sizeOf(nearest.value)).length;
  return [`time ${Math.min(earlier, 2)} of ${Math.min(times.length, 3)}`];
}

/** How a value stands among the others of its type. */
function companyFeatures(sentence: Sentence, found: Found): string[] {
  const { keys, values } = sentence;
  const [shape, size, index] = [keys[found.at], sizeOf(found.value), values.indexOf(found)];
  const peers = values.filter(({ at }) => keys[at] === shape);
  const sizes = values
    .filter((other) => other !== found && other.value.type === found.value.type)
    .map(({ value }) => sizeOf(value));
  const [place, count] = [Math.min(peers.indexOf(found), 3), Math.min(peers.length, 4)];
  const larger = Math.min(peers.filter(({ value }) => sizeOf(value) > size).length, 3);
  const shapeAt = (i: number): string => keys[values[i]?.at ?? -1] ?? '|';
  const others = [...new Set(values.filter((other) => other !== found).map(({ at }) => keys[at]))].sort();
  return [
    `${shape} ${place} of ${count}`,
    `${shape} ${place} of ${count} with ${larger} larger`,
    `${shape} follows ${shapeAt(index - 1)}`,
    `${shape} precedes ${shapeAt(index + 1)}`,
    `${shape} with ${others.join(' ')}`,
    ...others.map((other) => `${shape} and ${other}`),
    ...(sizes.length > 0 && size > 0 ? [`${shape} against the largest ${stepOf(size / Math.max(...sizes), 2)}`] : []),
    ...(size > 0 && sizes.includes(size) ? ['repeated'] : []),
    ...(shape === 'NUMBER'
      ? keys.flatMap((key) => (PERIODS.has(key) ? `NUMBER and the word ${PERIODS.get(key)?.unit}` : []))
      : []),
    ...timeFeatures(sentence, found),
  ];
}

/** What a value's form, its words and its company say of its role. */
export function valueFeatures(sentence: Sentence, found: Found): string[] {
  const { keys, classes } = sentence;
  const { value, at } = found;
  const family = FAMILIES[value.type] ?? 'X';
  const features = [
    ...ownFeatures(sentence, found),
    ...sideFeatures(sentence, at, -1),
    ...sideFeatures(sentence, at, 1),
    `between ${keys[at - 1] ?? '|'} ${keys[at + 1] ?? '|'}`,
    ...groupFeatures(sentence, at),
    ...companyFeatures(sentence, found),
    ...[...new Set(classes.flat())].map((name) => `anywhere <${name}>`),
  ];
  return [...new Set(features.map((feature) => `${family}: ${feature}`))];
}
