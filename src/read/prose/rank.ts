import { isProblem } from '../../report/problem.js';
import { ASKED, TOPIC } from './decisions.js';
import { type Measure, noneFeatures, readingFeatures } from './reading-features.js';
import { answerKeyOf, type Candidate, search } from './search.js';
import type { Sentence } from './sentence.js';
import { questionFeatures, sentenceFeatures } from './sentence-features.js';
import { logOdds, normalised, type Weights } from './weights.js';

/** The best of the readings that give one figure, as far as ranking needs to know it. */
export interface Scored {
  /** The same for readings that give the same figure. */
  key: string;
  features: Measure[];
}

export interface Whole extends Scored {
  candidate: Candidate;
}

/** All that the words gave, before whole readings are weighed against each other. */
export interface Listing {
  candidates: Candidate[];
  wholes: Whole[];
  none: Measure[];
  topicOdds: number[];
}

export type Ranked<Each = Whole> = Each & { probability: number };

function oddsOf({ score, odds }: Candidate): number {
  return score + odds.figure;
}

export function listReadings(sentence: Sentence, weights: Weights): Listing {
  const ofQuestion = questionFeatures(sentence);
  const ofSentence = sentenceFeatures(sentence, ofQuestion);
  const sums = weights.sum(ofSentence);
  const askedOdds = logOdds(weights.sum(ofQuestion), ASKED.tags);
  const topicOdds = logOdds(sums, TOPIC.tags);
  const candidates = sentence.values.length > 0 ? search(sentence, sums, askedOdds, weights) : [];
  const answers = new Map<string, Candidate[]>();
  for (const candidate of candidates.toSorted((a, b) => oddsOf(b) - oddsOf(a))) {
    const key = isProblem(candidate.results) ? undefined : answerKeyOf(candidate.results);
    if (key) answers.set(key, [...(answers.get(key) ?? []), candidate]);
  }
  const chanceOf = (readings: Candidate[]): number => readings.reduce((sum, each) => sum + Math.exp(oddsOf(each)), 0);
  const ofAll = chanceOf([...answers.values()].flat());
  const wholes = [...answers].flatMap(([key, readings]) => {
    const [candidate, chance] = [readings[0], chanceOf(readings)];
    const odds = { answer: Math.log(chance), share: Math.log(chance / ofAll) };
    return candidate ? { candidate, key, features: readingFeatures(sentence, candidate, odds, topicOdds) } : [];
  });
  return { candidates, wholes, none: noneFeatures(sentence, topicOdds, ofSentence, weights), topicOdds };
}

/** Features of whole readings share the file of weights, under this mark. */
export const OF_A_READING = '= ';

export function weightOf(feature: string, weights: Weights): number {
  return weights.rowOf(OF_A_READING + feature)?.weights[0] ?? 0;
}

/** The answers, likeliest first. What their probabilities lack of 1 is that of none of them. */
export function rank<Each extends Scored>(
  { wholes, none }: { wholes: Each[]; none: Measure[] },
  weights: Weights,
): Ranked<Each>[] {
  const scoreOf = (features: Measure[]): number =>
    features.reduce((score, [feature, size]) => score + size * weightOf(feature, weights), 0);
  const odds = normalised([...wholes.map(({ features }) => scoreOf(features)), scoreOf(none)]);
  return wholes
    .map((whole, i) => ({ ...whole, probability: Math.exp(odds[i] ?? 0) }))
    .sort((a, b) => b.probability - a.probability);
}
