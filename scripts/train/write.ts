import { UNITS_IN_ONE, Weights } from '../../src/read/prose/weights.js';

/** A feature, and its weight for each tag by name. */
export type Entry = [feature: string, weights: [tag: string, weight: number][]];

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';

/** The commonest tags get one letter. */
function codesOf(entries: Entry[]): Map<string, string> {
  const uses = new Map<string, number>();
  for (const [, weights] of entries) for (const [tag] of weights) uses.set(tag, (uses.get(tag) ?? 0) + 1);
  const tags = [...uses.keys()].sort().sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  const codeOf = (i: number): string =>
    (LETTERS[Math.floor(i / LETTERS.length) - 1] ?? '') + LETTERS[i % LETTERS.length];
  return new Map(tags.map((tag, i) => [tag, codeOf(i)]));
}

/** The text that `Weights` reads. */
export function writeWeights(entries: Entry[]): string {
  const codes = codesOf(entries);
  const lines = entries.flatMap(([feature, weights]) => {
    const pairs = weights.flatMap(([tag, weight]) =>
      Math.round(weight * UNITS_IN_ONE) ? `${codes.get(tag)}${Math.round(weight * UNITS_IN_ONE)}` : [],
    );
    const last = feature.lastIndexOf(' ') + 1;
    return pairs.length > 0 ? `${feature.slice(0, last)}\t${feature.slice(last)}\t${pairs.sort().join('')}` : [];
  });
  const rows = lines.sort().map((line, i) => {
    const start = line.slice(0, line.indexOf('\t') + 1);
    return start.length > 1 && lines[i - 1]?.startsWith(start) ? line.slice(start.length - 1) : line;
  });
  return `${[...codes]
    .map(([tag, code]) => `${code} ${tag}`)
    .sort()
    .join('\n')}\n\n${rows.join('\n')}\n`;
}

/** Just as they would be after a trip through the file. */
export function weightsOf(entries: Entry[]): Weights {
  return new Weights(writeWeights(entries));
}
