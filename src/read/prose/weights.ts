import { packageFile } from '../../paths.js';
import { MOST_TAGS, tagOf } from './tags.js';

/** The sum of some features' weights for each tag, by the tag's number. */
export type Sums = Float32Array;

interface Row {
  tags: number[];
  weights: number[];
}

export const UNITS_IN_ONE = 50;
const MOST_SEARCHES = 3_000;

/**
 * The text is in two sorted parts. The first gives each tag a code of letters. In the second, a line has a feature but
 * for its last word (blank if as above), that word, and its weights: each a code and a number of fiftieths.
 */
export class Weights {
  private readonly tags = new Map<string, string>();
  private readonly rows = new Map<string, Row | string>();
  /** The lines that share all but their last word, until they are indexed. */
  private readonly sections = new Map<string, string>();
  private searches = 0;

  constructor(text: string) {
    const [legend = '', rows = ''] = text.replaceAll('\r', '').split('\n\n');
    for (const [code = '', name = ''] of legend.split('\n').map((line) => line.split(' '))) this.tags.set(code, name);
    for (const section of rows.trimEnd().split(/\n(?!\t)/)) {
      const tab = section.indexOf('\t');
      this.sections.set(section.slice(0, tab), section.slice(tab));
    }
  }

  private index(): void {
    for (const [start, section] of this.sections) {
      for (const [, last, weights = ''] of section.split('\n').map((line) => line.split('\t')))
        this.rows.set(start + last, weights);
    }
    this.sections.clear();
  }

  /** One sentence is quicker to search for than all the lines are to index. */
  private search(feature: string): Row | string | undefined {
    this.searches += 1;
    if (this.searches > MOST_SEARCHES) this.index();
    const last = feature.lastIndexOf(' ') + 1;
    const [section = '', word] = [this.sections.get(feature.slice(0, last)), `\t${feature.slice(last)}\t`];
    const at = section.indexOf(word);
    return at < 0 ? this.rows.get(feature) : section.slice(at + word.length).split('\n', 1)[0];
  }

  rowOf(feature: string): Row | undefined {
    const found = this.rows.get(feature) ?? (this.sections.size > 0 ? this.search(feature) : undefined);
    if (typeof found !== 'string') return found;
    const row: Row = { tags: [], weights: [] };
    for (const [, code = '', units] of found.matchAll(/([a-z]+)(-?\d+)/gi)) {
      row.tags.push(tagOf(this.tags.get(code) ?? ''));
      row.weights.push(Number(units) / UNITS_IN_ONE);
    }
    this.rows.set(feature, row);
    return row;
  }

  /** The largest weight that any one of the features has for a tag. */
  peak(features: string[], tag = -1): number {
    return features.reduce((most, feature) => {
      const row = this.rowOf(feature);
      return Math.max(most, row?.weights[row.tags.indexOf(tag)] ?? 0);
    }, 0);
  }

  sum(features: string[]): Sums {
    const sums = new Float32Array(MOST_TAGS);
    for (const feature of features) {
      const row = this.rowOf(feature);
      if (!row) continue;
      const { tags, weights } = row;
      for (let i = 0; i < tags.length; i += 1) sums[tags[i] ?? 0] = (sums[tags[i] ?? 0] ?? 0) + (weights[i] ?? 0);
    }
    return sums;
  }
}

/** The log of each option's probability, where an option scores the sum of its tags. */
export function logOdds(sums: Sums, options: number[][]): number[] {
  return normalised(options.map((tags) => tags.reduce((score, tag) => score + (sums[tag] ?? 0), 0)));
}

export function normalised(scores: number[]): number[] {
  const top = Math.max(...scores);
  const total = top + Math.log(scores.reduce((sum, score) => sum + Math.exp(score - top), 0));
  return scores.map((score) => score - total);
}

let trained: Weights | undefined;

/** Read on first use, since notation has no need of them. */
export function trainedWeights(): Weights {
  trained ??= new Weights(process.getBuiltinModule('node:fs').readFileSync(packageFile('dist/weights.txt'), 'utf8'));
  return trained;
}
