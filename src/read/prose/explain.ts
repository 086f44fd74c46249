import { isProblem } from '../../report/problem.js';
import { spell } from '../exact/spell.js';
import { decisionsIn, KIND, TOPIC, TOPICS } from './decisions.js';
import { type Listing, type Ranked, weightOf } from './rank.js';
import type { Measure } from './reading-features.js';
import type { Sentence } from './sentence.js';
import { sentenceFeatures } from './sentence-features.js';
import { valueFeatures } from './value-features.js';
import type { Weights } from './weights.js';

const MOST_READINGS = 3;
const MOST_FEATURES = 4;

function percent(probability: number): string {
  return `${(100 * probability).toFixed(1)}%`;
}

function heaviest(weighed: Measure[]): string {
  return weighed
    .filter(([, weight]) => Math.abs(weight) >= 0.05)
    .sort((a, b) => Math.abs(b[1]) - Math.abs(a[1]))
    .slice(0, MOST_FEATURES)
    .map(([feature, weight]) => `[${feature}] ${weight < 0 ? '' : '+'}${weight.toFixed(1)}`)
    .join('  ');
}

function deciding(features: string[], tags: number[] | undefined, weights: Weights): string {
  const weightFor = (feature: string): number => {
    const sums = weights.sum([feature]);
    return (tags ?? []).reduce((sum, tag) => sum + (sums[tag] ?? 0), 0);
  };
  return heaviest(features.map((feature) => [feature, weightFor(feature)]));
}

function linesOf(sentence: Sentence, { candidate, features, probability }: Ranked, weights: Weights): string[] {
  const { kind, deals, placed, figure, flags } = candidate;
  const words = sentenceFeatures(sentence);
  const { figure: figures, flags: flagged } = decisionsIn(kind);
  const why = {
    [`kind ${kind.id}`]: deciding(words, KIND.tags[KIND.options.indexOf(kind)], weights),
    [`figure ${figure}`]: deciding(words, figures.tags[figures.options.indexOf(figure)], weights),
    ...Object.fromEntries(
      flagged
        .filter(({ id }) => id in flags)
        .map(({ id, options, tags }) => [id, deciding(words, tags[options.indexOf(flags[id])], weights)]),
    ),
  };
  const roles = sentence.values.map((found, i) => [
    `${sentence.reading.slice(found.value)} → ${placed[i]?.role.name}`,
    deciding(valueFeatures(sentence, found), placed[i]?.role.tags, weights),
  ]);
  const whole = heaviest(features.map(([feature, size]) => [feature, size * weightOf(feature, weights)]));
  return [
    `${percent(probability)}  ${spell({ deals })}`,
    ...[...Object.entries(why), ...roles, ['as a whole', whole]].map(([what, features]) => `    ${what}: ${features}`),
  ];
}

/** The best readings of a sentence, and the features that weighed most for each part of them. */
export function explain(
  sentence: Sentence,
  listing: Listing,
  ranked: Ranked[],
  reply: string,
  weights: Weights,
): string {
  const none = 1 - ranked.reduce((sum, { probability }) => sum + probability, 0);
  const reason = listing.topicOdds.indexOf(Math.max(...listing.topicOdds.slice(1)));
  const [likeliest] = listing.candidates;
  return [
    `Read as: ${sentence.keys.join(' ')}`,
    ...ranked.slice(0, MOST_READINGS).flatMap((each) => linesOf(sentence, each, weights)),
    `${percent(Math.max(none, 0))}  none of these`,
    `    ${TOPICS[reason]}: ${deciding(sentenceFeatures(sentence), TOPIC.tags[reason], weights)}`,
    ...(likeliest && isProblem(likeliest.results) ? [`    ${spell(likeliest)}: ${likeliest.results.message}`] : []),
    { sure: 'Sure.', likely: 'Likely.' }[reply] ?? 'Not answered.',
  ].join('\n');
}
