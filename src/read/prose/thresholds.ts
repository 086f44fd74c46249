import type { Part } from '../part.js';
import { type Ranked, weightOf } from './rank.js';
import type { Weights } from './weights.js';

/** The probabilities that a reading needs. Training chooses them, and keeps them with the weights, as percentages. */
export const THRESHOLDS = { sure: 'sure from', likely: 'likely from', offered: 'offered from' };
const MOST_OFFERED = 3;

function thresholdOf(name: string, weights: Weights): number {
  return weightOf(name, weights) / 100;
}

export function replyTo(probability: number, weights: Weights): Part['reply'] {
  if (probability >= thresholdOf(THRESHOLDS.sure, weights)) return 'sure';
  return probability >= thresholdOf(THRESHOLDS.likely, weights) ? 'likely' : 'ask';
}

/** The readings that someone could have meant. */
export function believable<Each>(ranked: Ranked<Each>[], weights: Weights): Ranked<Each>[] {
  return ranked
    .filter(({ probability }) => probability >= thresholdOf(THRESHOLDS.offered, weights))
    .slice(0, MOST_OFFERED);
}

/** Those to ask about. When all of them together are unlikely, the best is no more than a guess. */
export function worthAsking<Each>(ranked: Ranked<Each>[], weights: Weights): Ranked<Each>[] {
  const offered = believable(ranked, weights);
  const together = offered.reduce((sum, { probability }) => sum + probability, 0);
  return together >= thresholdOf(THRESHOLDS.likely, weights) / 2 ? offered : [];
}
