import { MOST_TAGS } from '../../src/read/prose/tags.js';
import { type Example, FEATURE_NAMES } from './examples.js';

/** The weights in training. A pair is one feature's weight for one tag, and a feature's pairs lie side by side. */
export interface Table {
  features: number[];
  /** How many examples have each feature. */
  uses: number[];
  /** Where each feature's pairs start. */
  starts: number[];
  tags: Uint16Array;
  weights: Float32Array;
  /** The sum of each pair's squared errors, which slows it down. */
  squares: Float32Array;
  /** How fast each pair learns. */
  paces: Float32Array;
}

const FIRST_SQUARE = 0.3;
/** A feature's own record counts as much as the usual one when it has been seen this often. */
const SMOOTHING = 3;
/** A tag that was never right with a feature gets a weight if it should have been this often. */
const TELLING_ABSENCE = 3;
/** A feature that changes a tag's odds by less than this, in logs, gets no weight for it. */
const LEAST_SHIFT = 0.3;
const PACE = { least: 0.2, most: 5, ofBias: 4 };

function isBias(feature: number): boolean {
  return FEATURE_NAMES[feature]?.endsWith('always') ?? false;
}

function logit(share: number): number {
  return Math.log(share / (1 - share));
}

/** The tags that an example could choose, and those that it should. */
interface Choice {
  open: number[];
  right: number[];
}

function tally(choices: Choice[]): { open: Float64Array; right: Float64Array } {
  const [open, right] = [new Float64Array(MOST_TAGS), new Float64Array(MOST_TAGS)];
  const times = new Map<number[], number>();
  for (const choice of choices) {
    times.set(choice.open, (times.get(choice.open) ?? 0) + 1);
    for (const tag of choice.right) right[tag] = (right[tag] ?? 0) + 1;
  }
  for (const [tags, count] of times) for (const tag of tags) open[tag] = (open[tag] ?? 0) + count;
  return { open, right };
}

/**
 * Weights of zero for every feature that was seen twice. The more a feature changes a tag's odds, the faster that pair
 * learns: otherwise the many common words would share out the credit that is due to one rare word.
 */
export function emptyTable(examples: Example[]): Table {
  const having = FEATURE_NAMES.map((): Choice[] => []);
  const shared = new Map<string, number[]>();
  const all = tally(
    examples.map(({ features, lessons }) => {
      const right = lessons.flatMap(({ options, right }) => right.flatMap((i) => options[i] ?? []));
      const tags = new Set<number>();
      for (const { options } of lessons) for (const option of options) for (const tag of option) tags.add(tag);
      const key = String.fromCharCode(...tags);
      const choice = { open: shared.get(key) ?? [...tags], right: [...new Set(right)] };
      shared.set(key, choice.open);
      for (const feature of features) having[feature]?.push(choice);
      return choice;
    }),
  );
  const [features, starts, tags, paces]: [number[], number[], number[], number[]] = [[], [0], [], []];
  for (const [feature, choices] of having.entries()) {
    if (choices.length < 2) continue;
    const { open, right } = tally(choices);
    for (let tag = 0; tag < MOST_TAGS; tag += 1) {
      const [chances, times] = [open[tag] ?? 0, right[tag] ?? 0];
      if (chances === 0) continue;
      const usual = ((all.right[tag] ?? 0) + 0.5) / ((all.open[tag] ?? 0) + 1);
      if (times === 0 && usual * chances < TELLING_ABSENCE && !isBias(feature)) continue;
      const shift = Math.abs(logit((times + SMOOTHING * usual) / (chances + SMOOTHING)) - logit(usual));
      if (shift < LEAST_SHIFT && !isBias(feature)) continue;
      tags.push(tag);
      paces.push(isBias(feature) ? PACE.ofBias : PACE.least + Math.min(shift, PACE.most));
    }
    features.push(feature);
    starts.push(tags.length);
  }
  const [weights, squares] = [new Float32Array(tags.length), new Float32Array(tags.length).fill(FIRST_SQUARE)];
  return {
    features,
    uses: features.map((feature) => having[feature]?.length ?? 0),
    starts,
    tags: Uint16Array.from(tags),
    weights,
    squares,
    paces: Float32Array.from(paces),
  };
}

export function pairsOf({ starts }: Table, row: number): number[] {
  const from = starts[row] ?? 0;
  return Array.from({ length: (starts[row + 1] ?? 0) - from }, (_, i) => from + i);
}

/** Keeps the pairs that did most: those that are large, and were often needed. */
export function pruned(table: Table, most: number): Table {
  const worths = table.weights.map((weight, at) => Math.abs(weight) * Math.sqrt(Math.sqrt(table.squares[at] ?? 0)));
  const least = worths.toSorted().at(-most) ?? 0;
  const rows = table.features
    .map((feature, row) => ({
      feature,
      uses: table.uses[row] ?? 0,
      pairs: pairsOf(table, row).filter((at) => isBias(feature) || (worths[at] ?? 0) >= least),
    }))
    .filter(({ pairs }) => pairs.length > 0);
  const kept = rows.flatMap(({ pairs }) => pairs);
  const starts = [0];
  for (const { pairs } of rows) starts.push((starts.at(-1) ?? 0) + pairs.length);
  const keep = (all: Float32Array): Float32Array => Float32Array.from(kept, (at) => all[at] ?? 0);
  return {
    features: rows.map(({ feature }) => feature),
    uses: rows.map(({ uses }) => uses),
    starts,
    tags: Uint16Array.from(kept, (at) => table.tags[at] ?? 0),
    weights: keep(table.weights),
    squares: keep(table.squares),
    paces: keep(table.paces),
  };
}
