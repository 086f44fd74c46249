import { OF_A_READING } from '../../src/read/prose/rank.js';
import { normalised } from '../../src/read/prose/weights.js';
import type { Listed } from './folds.js';
import { seeded, shuffled } from './random.js';
import type { Entry } from './write.js';

const STEP = 0.1;
const PASSES = 8;
const SHRINKAGE = 0.004;

interface Fitted {
  weight: number;
  square: number;
  error: number;
}

export function entryOf(feature: string, weight: number): Entry {
  return [OF_A_READING + feature, [['=', weight]]];
}

/** Fits the weights of whole readings. Where no listed reading is right, "none of these" is. */
export function fitReadings(listed: Listed[]): Entry[] {
  const fitted = new Map<string, Fitted>();
  const fittedOf = (feature: string): Fitted => {
    const entry = fitted.get(feature) ?? { weight: 0, square: 2, error: 0 };
    fitted.set(feature, entry);
    return entry;
  };
  const choices = listed
    .filter(({ wholes }) => wholes.length > 0)
    .map(({ line, wholes, none }) => {
      const isRight = wholes.map(({ key }) => key === line.key);
      const options = [...wholes.map(({ features }) => features), none].map((features) =>
        features.map(([feature, size]) => ({ entry: fittedOf(feature), size })),
      );
      return { options, isRight: [...isRight, !isRight.includes(true)] };
    });
  const random = seeded();
  for (let pass = 0; pass < PASSES; pass += 1) {
    for (const { options, isRight } of shuffled(choices, random)) {
      const scores = options.map((option) => option.reduce((score, { entry, size }) => score + entry.weight * size, 0));
      const chances = normalised(scores).map(Math.exp);
      const rightTotal = chances.reduce((sum, chance, i) => sum + (isRight[i] ? chance : 0), 1e-300);
      for (const [i, chance] of chances.entries())
        for (const { entry, size } of options[i] ?? [])
          entry.error += size * (chance - (isRight[i] ? chance / rightTotal : 0));
      for (const { entry } of options.flat()) {
        if (entry.error === 0) continue;
        const error = entry.error + SHRINKAGE * entry.weight;
        entry.square += error * error;
        entry.weight -= (STEP * Math.min(1, (PASSES - pass) / 4) * error) / Math.sqrt(entry.square);
        entry.error = 0;
      }
    }
  }
  return [...fitted].map(([feature, { weight }]) => entryOf(feature, weight));
}
