import { givenSlots, type Worked } from '../../deals/kind.js';
import { TERM_UNITS, termYears } from '../../deals/shared/term.js';
import { isProblem } from '../../report/problem.js';
import { PERIODS } from '../values/units.js';
import { TOPIC, TOPICS, type Topic } from './decisions.js';
import type { Candidate } from './search.js';
import type { Sentence } from './sentence.js';
import { stepOf } from './sentence-features.js';
import type { Weights } from './weights.js';

/** A feature of a whole reading, and how much of it there is. */
export type Measure = [feature: string, size: number];

/** Past this, a log of a probability says no more. */
const LEAST_ODDS = -12;

function present(features: string[]): Measure[] {
  return features.map((feature) => [feature, 1]);
}

function rateStep(force: number): string {
  return Math.abs(force) < 1e-6 ? 'nil' : `${force < 0 ? 'loss' : 'gain'} ${stepOf(Math.abs(force), 1.8)}`;
}

function sizeFeatures({ kind, placed, figure }: Candidate, { answer, foundForce, foundYears }: Worked): string[] {
  const amounts = placed.flatMap(({ role, value }) =>
    role.slot && value.type === 'amount' && !role.sense?.name && role.slot.type.name !== 'count'
      ? [{ id: role.id, size: value.value }]
      : [],
  );
  const ratios = amounts.flatMap((a) =>
    amounts.filter((b) => a.id < b.id).map((b) => `${kind.id} ${a.id} to ${b.id} ${stepOf(a.size / b.size, 2)}`),
  );
  const given = placed.flatMap(({ role, value }) => {
    if (!role.slot || role.sense?.isPart) return [];
    if (value.type === 'term') return `${kind.id} ${role.id} of ${stepOf(termYears(value.term), 3)}`;
    return value.type === 'amount' || value.type === 'percent'
      ? `${kind.id} ${role.id} of ${stepOf(value.value, 4)}`
      : [];
  });
  const found =
    foundForce !== undefined
      ? `rate ${rateStep(foundForce)}`
      : foundYears !== undefined
        ? `term ${stepOf(foundYears, 2)}`
        : `${figure} ${answer.value < 0 ? 'below zero' : stepOf(answer.value, 10)}`;
  return [...ratios, ...given, `finds ${found}`, `${kind.id} finds ${found}`];
}

/** Words of notation, such as "in advance", and units with no number: whether the reading heeds each one that is there. */
function heedFeatures({ items }: Sentence, { kind, deals: [deal], placed }: Candidate): string[] {
  const words = items.map((item) => (item.type === 'word' ? item.key : '#'));
  const line = ` ${words.join(' ')} `;
  const choices = Object.entries(kind.slots).flatMap(([id, { type, word }]) =>
    type.name !== 'choice' || word
      ? []
      : (type.choices ?? [])
          .filter(({ words, value }) => value !== false && line.includes(` ${words} `))
          .map(({ words, value }) => `${Reflect.get(deal ?? {}, id) === value ? 'heeds' : 'ignores'} ${words}`),
  );
  const units = words.flatMap((word) => PERIODS.get(word)?.unit ?? []);
  const guessed = placed.flatMap(({ role }) => TERM_UNITS.filter((unit) => role.sense?.name === `${unit}s`));
  return [
    ...choices,
    ...guessed.map(
      (unit) =>
        `takes a unit that is ${units.includes(unit) ? 'said' : units.length > 0 ? 'not the one said' : 'not said'}`,
    ),
  ];
}

/** What a solved reading looks like as a whole: which slots it fills, what it leaves out, and how its figures stand. */
export function readingFeatures(
  sentence: Sentence,
  candidate: Candidate,
  ofAnswer: Record<string, number>,
  topicOdds: number[],
): Measure[] {
  const { kind, placed, deals, figure, odds, results } = candidate;
  const [deal, worked] = [deals[0], isProblem(results) ? undefined : results[0]];
  if (!deal || !worked) return [];
  const filled = givenSlots(kind.slots, deal).filter(([id]) => id !== 'find');
  const main = filled.filter(([, { type }]) => !type.choices).map(([id]) => id);
  const asides = placed.filter(({ role }) => !role.slot);
  const left = Math.min(asides.filter(({ value }) => value.type !== 'frequency').length, 4);
  const order = placed.filter(({ role, value }) => role.slot && value.type === 'amount').map(({ role }) => role.id);
  const hasRhythm = placed.some(
    ({ role, value }) =>
      role.slot && (role.slot.type.name === 'spacing' || 'per' in value || role.slot.type.name === 'count'),
  );
  const isGiven = placed.some(
    ({ value }) => 'value' in value && Math.abs(Number(value.value) / worked.answer.value - 1) < 1e-9,
  );
  const length = sentence.keys.length < 14 ? 'short' : sentence.keys.length < 40 ? 'middling' : 'long';
  return [
    ...Object.entries({ ...odds, ...ofAnswer }).flatMap(([part, size]): Measure[] => [
      [`odds of ${part}`, Math.max(size, LEAST_ODDS)],
      [`doubt of ${part}`, -Math.sqrt(-Math.max(Math.min(size, 0), LEAST_ODDS))],
    ]),
    // A twist matters more for some readings than for others.
    ...[`${kind.id} for ${figure}`, `leaving ${left}`, `${Math.min(placed.length, 6)} values`].map(
      (what): Measure => [`twist in ${what}`, Math.exp(topicOdds[TOPICS.indexOf('twist')] ?? 0)],
    ),
    ...present([
      `${kind.id}`,
      `${kind.id} for ${figure}`,
      `${kind.id} for ${figure} from ${main.join(' ')}`,
      `${kind.id} in the order ${[...new Set(order)].join(' ')}`,
      ...filled.map(([id]) => `${kind.id} with ${id}`),
      ...placed.flatMap(({ role, at }) =>
        role.slot
          ? [`takes ${sentence.keys[at]} as ${role.name}`, `${kind.id} takes ${sentence.keys[at]} as ${role.id}`]
          : [],
      ),
      `${kind.id} for ${figure} ${hasRhythm ? 'with' : 'without'} a rhythm`,
      ...(isGiven ? ['gives back what was given'] : []),
      ...asides.flatMap(({ at, value }) => [
        `leaves ${sentence.keys[at]}`,
        `leaves ${sentence.keys[at]} of a ${length} text`,
        ...(value.type === 'amount' && value.isMoney ? ['leaves money'] : []),
      ]),
      `leaves ${left} values`,
      ...(deals.length > 1 ? [`compares ${kind.id}`, 'compares'] : []),
      ...kind.oddities(deal, worked).map((rule) => `breaks: ${rule}`),
      ...heedFeatures(sentence, candidate),
      ...sizeFeatures(candidate, worked),
    ]),
  ];
}

/** The features of the reading that is always there: none of these. */
export function noneFeatures(
  { keys, values }: Sentence,
  topicOdds: number[],
  features: string[],
  weights: Weights,
): Measure[] {
  const oddsOf = (topic: Topic): number => Math.max(topicOdds[TOPICS.indexOf(topic)] ?? 0, LEAST_ODDS);
  return [
    ...TOPICS.flatMap((topic): Measure[] => [
      [`none, odds of ${topic}`, oddsOf(topic)],
      [`none, chance of ${topic}`, Math.exp(oddsOf(topic))],
    ]),
    // One word can spoil a deal, however many plain ones stand round it.
    ['none, strongest sign of a twist', weights.peak(features, TOPIC.tags[TOPICS.indexOf('twist')]?.[0])],
    ['none, share of words not met', keys.filter((key) => !weights.rowOf(key)).length / Math.max(keys.length, 1)],
    ...present(['none', `none of ${Math.min(values.length, 9)} values`, `none of length ${stepOf(keys.length, 1.6)}`]),
  ];
}
