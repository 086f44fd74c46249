import { basename } from 'node:path';
import type { Ranked } from '../../src/read/prose/rank.js';
import { believable, replyTo, THRESHOLDS, worthAsking } from '../../src/read/prose/thresholds.js';
import type { Weights } from '../../src/read/prose/weights.js';
import { entryOf } from './fit-readings.js';
import type { Listed } from './folds.js';
import type { Entry } from './write.js';

/** A sentence's answers, by weights that never saw its batch. */
export interface Tried {
  line: Listed['line'];
  ranked: Ranked<Listed['wholes'][number]>[];
}

/** The share of readings that must be right, at the margin, for each way of showing one. */
const LEAST_RIGHT = { sure: 0.93, likely: 0.5, offered: 0.04 };

/** The lowest probability at which readings are right often enough, over the nearest few hundred. */
function thresholdFor(readings: { probability: number; isRight: boolean }[], share: number): number {
  const WINDOW = 400;
  const sorted = readings.toSorted((a, b) => a.probability - b.probability);
  const found = sorted.find((_, i) => {
    const near = sorted.slice(Math.max(0, i - WINDOW / 2), i + WINDOW / 2);
    return near.filter(({ isRight }) => isRight).length >= share * near.length;
  });
  return Math.max(found?.probability ?? 1, share);
}

function readingsOf(tried: Tried[]): { probability: number; isRight: boolean }[] {
  return tried.flatMap(({ line, ranked }) =>
    ranked
      .filter(({ probability }) => probability > 0.005)
      .map(({ key, probability }) => ({ probability, isRight: key === line.key })),
  );
}

export function chooseThresholds(tried: Tried[]): Entry[] {
  const readings = readingsOf(tried);
  return (['sure', 'likely', 'offered'] as const).map((name) =>
    entryOf(THRESHOLDS[name], 100 * thresholdFor(readings, LEAST_RIGHT[name])),
  );
}

const OUTCOMES = ['sure', 'likely', 'click', 'refused', 'doubtful', 'wrong'] as const;
export type Outcome = (typeof OUTCOMES)[number];

export function outcomeOf({ line, ranked }: Tried, weights: Weights): Outcome {
  const [best] = ranked;
  const reply = best ? replyTo(best.probability, weights) : 'ask';
  if (reply !== 'ask' && best?.key === line.key) return reply;
  if (reply === 'sure') return 'wrong';
  if (
    (reply === 'likely' ? believable(ranked.slice(1), weights) : worthAsking(ranked, weights)).some(
      ({ key }) => key === line.key,
    )
  )
    return 'click';
  return reply === 'likely' ? 'doubtful' : 'refused';
}

function sharesOf(name: string, outcomes: Outcome[]): string {
  const shares = OUTCOMES.map(
    (outcome) => `${((100 * outcomes.filter((each) => each === outcome).length) / outcomes.length).toFixed(1)}%`,
  );
  return name.padEnd(30) + [String(outcomes.length), ...shares].map((cell) => cell.padStart(9)).join('');
}

const HEADING = ''.padEnd(30) + ['lines', ...OUTCOMES].map((cell) => cell.padStart(9)).join('');

export function reportOf(tried: Tried[], weights: Weights): string {
  const row = (name: string, holds: (line: Listed['line']) => boolean): string =>
    sharesOf(
      name,
      tried.filter(({ line }) => holds(line)).map((each) => outcomeOf(each, weights)),
    );
  const batches = [...new Set(tried.filter(({ line }) => line.key).map(({ line }) => line.batch))].sort();
  const bounds = [0.005, 0.1, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 1.001];
  const readings = readingsOf(tried);
  const calibration = bounds.slice(1).map((to, i) => {
    const band = readings.filter(({ probability }) => probability >= (bounds[i] ?? 0) && probability < to);
    const said = band.reduce((sum, { probability }) => sum + probability, 0) / band.length;
    const right = band.filter(({ isRight }) => isRight).length / band.length;
    return `  said ${(100 * said).toFixed(1).padStart(5)}%, right ${(100 * right).toFixed(1).padStart(5)}% of ${band.length}`;
  });
  return [
    'The model alone, on batches that its weights were not fitted to:',
    HEADING,
    ...batches.map((batch) => row(basename(batch, '.txt'), (line) => line.batch === batch && line.key !== undefined)),
    row('All deals', ({ key }) => key !== undefined),
    ...['other', 'missing', 'twist'].map((topic) => row(`To refuse: ${topic}`, (line) => line.topic === topic)),
    'Calibration:',
    ...calibration,
    `${tried.filter(({ line }) => !line.isAligned).length} of ${tried.length} sentences have no reading that gives their label.`,
  ].join('\n');
}

export function missesOf(tried: Tried[], weights: Weights): string {
  return tried
    .flatMap((each) => {
      const [
        {
          line,
          ranked: [best],
        },
        outcome,
      ] = [each, outcomeOf(each, weights)];
      if (outcome === 'sure' || outcome === 'likely' || (outcome === 'refused' && !line.key)) return [];
      const read = best ? `${best.question} (${best.probability.toFixed(2)})` : 'nothing';
      return `${line.isAligned ? outcome : 'no reading'}: ${JSON.stringify(line.text)}\n    means ${line.label}\n    read as ${read}`;
    })
    .join('\n');
}
