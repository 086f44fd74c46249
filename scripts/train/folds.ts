import { basename } from 'node:path';
import { spell } from '../../src/read/exact/spell.js';
import { listReadings, type Scored } from '../../src/read/prose/rank.js';
import type { Measure } from '../../src/read/prose/reading-features.js';
import type { Weights } from '../../src/read/prose/weights.js';
import { isDrill } from './corpus.js';
import type { Example, Labelled } from './examples.js';
import { fitWords } from './fit-words.js';
import { type Entry, weightsOf } from './write.js';

/** Each batch is left out of one of this many fits. */
const FOLDS = 4;

/** A sentence's readings, as listed by weights that never saw its batch. */
export interface Listed {
  line: Labelled;
  fold: number;
  wholes: (Scored & { question: string })[];
  none: Measure[];
}

/** These must get their answers, whatever the rest of the corpus suggests. */
const MUSTS = ['tests-and-manual.txt', 'corrections.txt'];
/** A sentence with two labels cannot be got right, so it is only said more often. */
const TWO_WAYS = 'two-ways.txt';

function copies<Each>(times: number, all: Each[]): Each[] {
  return Array.from({ length: times }, () => all).flat();
}

export function fitTo(lines: Labelled[]): Entry[] {
  const examplesIn = (files: string[]): Example[] =>
    lines.filter(({ batch }) => files.includes(basename(batch))).flatMap(({ examples }) => examples);
  const stressed = [...copies(3, examplesIn(MUSTS)), ...copies(12, examplesIn([TWO_WAYS]))];
  return fitWords([...lines.flatMap(({ examples }) => examples), ...stressed], examplesIn(MUSTS));
}

function list(line: Labelled, fold: number, weights: Weights): Listed {
  const { wholes, none } = listReadings(line.sentence, weights);
  return {
    line,
    fold,
    none,
    wholes: wholes.map(({ key, features, candidate }) => ({ key, features, question: spell(candidate) })),
  };
}

export function listLeftOut(corpus: Labelled[]): Listed[] {
  const batches = [...new Set(corpus.filter((line) => !isDrill(line)).map(({ batch }) => batch))];
  return Array.from({ length: FOLDS }, (_, fold) => {
    const isLeftOut = ({ batch }: Labelled): boolean => batches.indexOf(batch) % FOLDS === fold;
    const weights = weightsOf(fitTo(corpus.filter((line) => !isLeftOut(line))));
    return corpus.filter(isLeftOut).map((line) => list(line, fold, weights));
  }).flat();
}

/** The stressed sentences as the finished weights list them, so that whole readings are weighed in their favour too. */
export function listStressed(corpus: Labelled[], weights: Weights): Listed[] {
  const listed = corpus
    .filter(({ batch }) => [...MUSTS, TWO_WAYS].includes(basename(batch)))
    .map((line) => list(line, FOLDS, weights));
  return copies(4, listed);
}
