import type { Span } from '../../report/problem.js';
import { spanOf } from '../values/tokens.js';
import { TOPIC, TOPICS } from './decisions.js';
import type { Listing } from './rank.js';
import type { Sentence } from './sentence.js';
import { featuresOfItem, isLittleAt, isValueAt } from './sentence-features.js';
import { logOdds, type Weights } from './weights.js';

const [DEAL, TWIST] = [TOPICS.indexOf('deal'), TOPICS.indexOf('twist')];
/** Below this probability of a twist, no word is blamed. */
const LEAST_SUSPICION = 0.15;

/** To blame one of these would tell nobody anything. */
const JOINING = new Set(['and', 'for', 'with', 'from', 'would', 'will', 'what', 'how', 'much']);

/** How much more a word speaks for a twist than for a plain deal. */
function blameOf(sentence: Sentence, at: number, weights: Weights): number {
  const odds = logOdds(weights.sum(featuresOfItem(sentence, at)), TOPIC.tags);
  return (odds[TWIST] ?? 0) - (odds[DEAL] ?? 0);
}

/** The word or the value that most stands in the way of a plain reading. */
export function findTwist(
  sentence: Sentence,
  { topicOdds, candidates }: Listing,
  weights: Weights,
): { message: string; span: Span } | undefined {
  const { items, keys, reading } = sentence;
  const left = candidates[0]?.placed.find(
    ({ role, value }) =>
      !role.slot && (value.type === 'percent' || 'per' in value || (value.type === 'amount' && !value.isBare)),
  );
  if (left) return { message: `I can't tell where ${reading.quote(left.value)} belongs.`, span: spanOf(left.value) };
  const isWordAt = (at: number): boolean => !isValueAt(sentence, at) && /^\p{L}/u.test(keys[at] ?? '');
  const blames = keys.map((_, at) =>
    isWordAt(at) && (keys[at]?.length ?? 0) > 2 && !JOINING.has(keys[at] ?? '') && !isLittleAt(sentence, at)
      ? blameOf(sentence, at, weights)
      : 0,
  );
  const worst = blames.indexOf(Math.max(...blames));
  const word = items[worst];
  if (!word || !blames[worst] || Math.exp(topicOdds[TWIST] ?? 0) < LEAST_SUSPICION) return undefined;
  let [from, to] = [worst, worst];
  while (from > worst - 2 && isWordAt(from - 1)) from -= 1;
  while (to < worst + 3 && isWordAt(to + 1)) to += 1;
  return {
    message: `${reading.quote(word)} may change the deal, and I can't place it.`,
    span: spanOf(items[from] ?? word, items[to]),
  };
}
