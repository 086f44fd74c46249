import { MOST_TAGS, nameOfTag } from '../../src/read/prose/tags.js';
import { type Example, FEATURE_NAMES, type Lesson } from './examples.js';
import { seeded, shuffled } from './random.js';
import { emptyTable, pairsOf, pruned, type Table } from './table.js';
import type { Entry } from './write.js';

const STEP = 0.065;
/** Hiding features at random makes each carry its own share, which is what unseen wording needs. */
const DROPOUT = 0.15;
const PASSES = { beforePruning: 2, after: 4 };
/** What fits in a megabyte. */
const MOST_PAIRS = 117_000;
/** In a review, an example is right enough when no probability is further out than this. */
const SLACK = { ofAll: 0.2, ofMusts: 0.01 };
/** A review moves only the features that few examples have, and so leaves the others' readings alone. */
const MOST_USES_IF_RARE = 150;

/** Adds to `errors` how far each tag's probability is from what the right options would give it. */
function addErrors({ options, right }: Lesson, sums: Float64Array, errors: Float64Array): void {
  const chances: number[] = [];
  let total = 0;
  for (const tags of options) {
    let score = 0;
    for (const tag of tags) score += sums[tag] ?? 0;
    total += chances[chances.push(Math.exp(score)) - 1] ?? 0;
  }
  const rightTotal = right.reduce((sum, i) => sum + (chances[i] ?? 0), 1e-300);
  for (let i = 0; i < chances.length; i += 1) {
    const chance = chances[i] ?? 0;
    const error = chance / total - (right.includes(i) ? chance / rightTotal : 0);
    if (Math.abs(error) > 1e-3) for (const tag of options[i] ?? []) errors[tag] = (errors[tag] ?? 0) + error;
  }
}

/** AdaGrad, one example at a time. */
class Learner {
  private readonly sums = new Float64Array(MOST_TAGS);
  private readonly errors = new Float64Array(MOST_TAGS);
  private readonly rowOf = new Int32Array(FEATURE_NAMES.length).fill(-1);

  constructor(
    private readonly table: Table,
    private readonly random: () => number,
  ) {
    for (const [row, feature] of table.features.entries()) this.rowOf[feature] = row;
  }

  /** Finds the errors, and returns the rows that made them. An example's first feature is its bias, and is never hidden. */
  private test({ features, lessons }: Example, dropout: number): number[] {
    const { sums, errors } = this;
    const { starts, tags, weights } = this.table;
    const shown: number[] = [];
    sums.fill(0);
    errors.fill(0);
    for (const feature of features) {
      const row = this.rowOf[feature] ?? -1;
      if (row < 0 || (shown.length > 0 && this.random() < dropout)) continue;
      const scale = shown.push(row) === 1 ? 1 : 1 / (1 - dropout);
      for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at += 1) {
        const tag = tags[at] ?? 0;
        sums[tag] = (sums[tag] ?? 0) + (weights[at] ?? 0) * scale;
      }
    }
    for (const lesson of lessons) addErrors(lesson, sums, errors);
    return shown;
  }

  private correct(rows: number[], scale: number, step: number): void {
    const { errors } = this;
    const { starts, tags, weights, squares, paces } = this.table;
    for (const row of rows) {
      for (let at = starts[row] ?? 0, end = starts[row + 1] ?? 0; at < end; at += 1) {
        const error = scale * (errors[tags[at] ?? 0] ?? 0);
        if (error === 0) continue;
        const square = (squares[at] ?? 0) + error * error;
        squares[at] = square;
        weights[at] = (weights[at] ?? 0) - (step * (paces[at] ?? 0) * error) / Math.sqrt(square);
      }
    }
  }

  /** The steps shorten towards the end, so that the last examples count no more than the rest. */
  learn(examples: Example[], passes: number): void {
    for (let pass = 0; pass < passes; pass += 1) {
      const step = STEP * Math.min(1, (passes - pass) / 2.5);
      for (const example of shuffled(examples, this.random)) this.correct(this.test(example, DROPOUT), 1, step);
    }
  }

  /** Goes over the examples that are not yet right enough, with every feature in sight. */
  review(examples: Example[], rounds: number, slack: number): void {
    let left = examples;
    for (let round = 0; round < rounds; round += 1) {
      left = left.filter((example) => {
        const rare = this.test(example, 0).filter((row) => (this.table.uses[row] ?? 0) <= MOST_USES_IF_RARE);
        const worst = this.errors.reduce((most, error) => Math.max(most, error), 0);
        if (worst > slack) this.correct(rare, Math.max(1, 0.5 / worst), 2 * STEP);
        return worst > slack;
      });
    }
  }
}

/** The weights of words and values that these examples give. `musts` are among them. */
export function fitWords(examples: Example[], musts: Example[]): Entry[] {
  const random = seeded();
  const full = emptyTable(examples);
  const first = new Learner(full, random);
  first.learn(examples, PASSES.beforePruning);
  first.review(musts, 3, SLACK.ofMusts);
  const table = pruned(full, MOST_PAIRS);
  const learner = new Learner(table, random);
  learner.learn(examples, PASSES.after);
  learner.review(examples, 6, SLACK.ofAll);
  for (let time = 0; time < 3; time += 1) learner.review(musts, 15, SLACK.ofMusts);
  return table.features.map((feature, row) => [
    FEATURE_NAMES[feature] ?? '',
    pairsOf(table, row).map((at) => [nameOfTag(table.tags[at] ?? 0), table.weights[at] ?? 0]),
  ]);
}
