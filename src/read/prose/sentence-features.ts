import type { Sentence } from './sentence.js';

const ENDS_A_CLAUSE = new Set(['.', '?', ',', ':']);
const LONGEST_QUESTION = 9;

export function isFullStop(key: string | undefined): boolean {
  return key === '.' || key === '?';
}

export function isValueAt({ items }: Sentence, at: number): boolean {
  return items[at] !== undefined && items[at].type !== 'word';
}

export function isLittleAt({ classes }: Sentence, at: number): boolean {
  return classes[at]?.includes('little') ?? false;
}

/** A size on a scale where each step is `ratio` times the last. */
export function stepOf(size: number, ratio: number): string {
  return size > 0 ? String(Math.max(-12, Math.min(24, Math.floor(Math.log(size) / Math.log(ratio) + 1e-9)))) : 'nil';
}

/** The runs of items that ask: from each word such as "what", and a last clause that has no value in it. */
function questionsIn(sentence: Sentence): number[][] {
  const { keys, classes } = sentence;
  const runFrom = (from: number): number[] => {
    const run: number[] = [];
    for (let at = from; at < keys.length && run.length < LONGEST_QUESTION && !isFullStop(keys[at]); at += 1)
      if (!isLittleAt(sentence, at)) run.push(at);
    return run;
  };
  const asked = keys.flatMap((_, at) => (classes[at]?.includes('asks') ? [runFrom(at)] : []));
  const end = keys.findLastIndex((key) => !ENDS_A_CLAUSE.has(key));
  const start = keys.findLastIndex((key, at) => at <= end && (ENDS_A_CLAUSE.has(key) || isValueAt(sentence, at))) + 1;
  const isNew = start <= end && !asked.some(([first = 0]) => first >= start);
  return isNew && (asked.length === 0 || keys[end + 1] === '?') ? [...asked, runFrom(start)] : asked;
}

function shapeFeatures({ keys, values }: Sentence): string[] {
  const shapes = values.map(({ at }) => keys[at] ?? '');
  const counts = [...new Set(shapes)]
    .sort()
    .map((shape) => `${shapes.filter((each) => each === shape).length}${shape}`);
  return [
    `shapes ${counts.join(' ')}`,
    `minuses ${Math.min(values.filter(({ value }) => 'sign' in value && value.sign === '-').length, 2)} of ${Math.min(values.length, 4)}`,
    `values ${Math.min(values.length, 9)}`,
    `length ${stepOf(keys.length, 1.6)}`,
    ...counts.map((count) => `has ${count}`),
    ...['PERCENT', 'TERM', 'AMOUNT'].flatMap((shape) =>
      shapes.some((each) => each.startsWith(shape)) ? [] : `no ${shape}`,
    ),
    ...shapes.map((shape, i) => `order ${shapes[i - 1] ?? '^'} ${shape}`),
  ];
}

/** The features that one item brings, by itself or with the items before it. */
export function featuresOfItem(sentence: Sentence, at: number): string[] {
  const { keys, classes, items } = sentence;
  const [key, item] = [keys[at], items[at]];
  const named = (classes[at] ?? []).filter((name) => name !== 'little');
  let before = at - 1;
  while (isLittleAt(sentence, before)) before -= 1;
  const features = [`${key}`, `${keys[at - 1] ?? '^'} ${key}`];
  if (before < at - 1 && !isLittleAt(sentence, at)) features.push(`${keys[before] ?? '^'} ${key}`);
  if (item && 'per' in item) features.push(`${key}${item.per}`);
  if (item?.type === 'frequency') features.push(`${key} ${item.value}`);
  if (item?.type === 'term' && 'parts' in item.term) features.push(`${key} ${item.term.parts[0]?.unit}`);
  const hasNoValue = ![-1, 1, 2, 3].some((offset) => isValueAt(sentence, at + offset));
  for (const name of named) features.push(`<${name}>`, `<${name}> ${hasNoValue ? 'alone' : 'by a value'}`);
  if (isValueAt(sentence, at)) {
    for (const name of classes[before] ?? []) features.push(`<${name}> ${key}`);
    for (const name of classes[at + 1] ?? []) features.push(`${key} <${name}>`);
  }
  return features;
}

function runFeatures({ keys, classes }: Sentence, run: number[], place: string): string[] {
  const words = run.map((at) => keys[at]);
  const named = run.filter((at) => classes[at]?.includes('figure'));
  const [head] = named;
  const ofHead =
    head === undefined
      ? [`asks ${words[0]} for nothing named`]
      : [
          `asks for ${keys[head]}${keys[head + 1] === 'rate' ? ' rate' : ''}`,
          `asks for ${keys[head]} ${keys[head + 1]}`,
          `asks for ${keys[head - 1]} ${keys[head]}`,
        ];
  return [
    ...ofHead,
    `${place} ${ofHead[0]}`,
    ...[1, 2, 3, 4].map((length) => `asks ${words.slice(0, length).join(' ')}`),
    ...run.flatMap((at, i) => [
      `? ${keys[at]}`,
      ...(i > 0 ? [`? ${words[i - 1]} ${keys[at]}`] : []),
      ...(place === 'only' && i < 4 ? [`?! ${keys[at]}`] : []),
      ...(classes[at] ?? []).flatMap((name) => [`? <${name}>`, ...(i < 4 ? [`asks ${words[0]} <${name}>`] : [])]),
    ]),
  ];
}

/** The words that ask. By themselves they say which figure is wanted, whatever values there are. */
export function questionFeatures(sentence: Sentence): string[] {
  const { keys } = sentence;
  const questions = questionsIn(sentence);
  const last = keys.filter((key) => !ENDS_A_CLAUSE.has(key)).slice(-2);
  return [
    ...new Set([
      'always',
      `ends ${last.at(-1)}`,
      `ends ${last.join(' ')}`,
      `starts ${keys[0]}`,
      `starts ${keys[0]} ${keys[1]}`,
      ...(questions.length === 0 ? ['asks nothing'] : []),
      ...questions.flatMap((run, i) =>
        runFeatures(sentence, run, questions.length === 1 ? 'only' : i === 0 ? 'first' : 'later'),
      ),
    ]),
  ];
}

/** What the whole sentence says of its kind of deal, of the figure that it asks for, and of whether it is a deal. */
export function sentenceFeatures(sentence: Sentence, ofQuestion = questionFeatures(sentence)): string[] {
  const { keys, reading } = sentence;
  return [
    ...new Set([
      ...ofQuestion,
      `currency ${reading.notation.style.currency?.symbol ?? 'none'}`,
      ...shapeFeatures(sentence),
      ...keys.flatMap((_, at) => featuresOfItem(sentence, at)),
    ]),
  ];
}
