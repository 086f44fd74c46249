import { readOptions } from '../../src/calculate.js';
import { type Deal, kindOf, without } from '../../src/deals/kinds.js';
import { cleanText } from '../../src/read/clean.js';
import { readAfresh } from '../../src/read/fresh.js';
import { ASKED, type Decision, decisionsIn, IS_COMPARED, KIND, TOPIC } from '../../src/read/prose/decisions.js';
import { anyRolesOf, meaningsOf, rolesOf } from '../../src/read/prose/roles.js';
import { workOut } from '../../src/read/prose/search.js';
import { type Sentence, sentenceOf } from '../../src/read/prose/sentence.js';
import { questionFeatures, sentenceFeatures } from '../../src/read/prose/sentence-features.js';
import { valueFeatures } from '../../src/read/prose/value-features.js';
import { readText } from '../../src/read/read.js';
import { explore } from '../../src/read/values/choices.js';
import { Formatter } from '../../src/report/format.js';
import { isProblem } from '../../src/report/problem.js';
import { type Alignment, align, keyOfDeals } from './align.js';
import { type Line, NOW } from './corpus.js';

/** One choice to learn: each option's tags, and the indexes of those that are right. */
export interface Lesson {
  options: number[][];
  right: number[];
}

/** Features, and the choices that they are to make. */
export interface Example {
  /** By number, since there are millions of them. */
  features: Int32Array;
  lessons: Lesson[];
}

export interface Labelled extends Line {
  sentence: Sentence;
  /** The right answer. Undefined for a sentence that must be refused. */
  key: string | undefined;
  isAligned: boolean;
  examples: Example[];
}

const numbers = new Map<string, number>();
export const FEATURE_NAMES: string[] = [];

function numbered(features: string[]): Int32Array {
  return new Int32Array(
    features.map((name) => numbers.get(name) ?? numbers.set(name, FEATURE_NAMES.push(name) - 1).size - 1),
  );
}

const settings = readOptions({ now: NOW });

function lesson<Option>({ options, tags }: Decision<Option>, option: Option): Lesson[] {
  const right = options.indexOf(option);
  return right < 0 ? [] : [{ options: tags, right: [right] }];
}

/** What the label asks for: its `find` if that changes the answer, or else the name of the answer. */
function figureOf(deals: Deal[], key: string): string {
  const plain = deals.map((deal) => without(deal, ['find']));
  const results = workOut(plain, new Formatter());
  const isPlain = !isProblem(results) && keyOfDeals(plain) === key;
  return isPlain ? (results[0]?.answer.name ?? '') : String(Reflect.get(deals[0] ?? {}, 'find'));
}

function dealLessons(deals: Deal[], first: Deal, asked: string, alignment: Alignment | undefined): Lesson[] {
  const kind = kindOf(first);
  const { figure, flags } = decisionsIn(kind);
  const isSaid = (id: string): boolean => id in first && !(id in (alignment?.flags ?? {}));
  return [
    ...lesson(KIND, kind),
    ...lesson(IS_COMPARED, deals.length > 1),
    ...lesson(figure, asked),
    ...flags.flatMap((flag) => (alignment && !isSaid(flag.id) ? lesson(flag, alignment.flags[flag.id]) : [])),
  ];
}

function valueExamples(sentence: Sentence, first: Deal, { roles }: Alignment): Example[] {
  return sentence.values.map((found, i) => {
    const meanings = meaningsOf(found.value, sentence);
    const [own, any] = [rolesOf(kindOf(first), meanings), anyRolesOf(meanings)];
    const names = [...(roles[i] ?? [])].map(({ name }) => name);
    const rightIn = (all: typeof own): number[] => all.flatMap(({ name }, at) => (names.includes(name) ? at : []));
    const lessons = [
      { options: own.map(({ tags }) => tags), right: rightIn(own) },
      { options: any.map(({ sharedTags }) => sharedTags), right: rightIn(any) },
    ];
    return { features: numbered(valueFeatures(sentence, found)), lessons };
  });
}

export function label(line: Line): Labelled {
  const { question, reading } = readText(line.topic === 'deal' ? line.label : '', settings);
  const deals = line.topic === 'deal' ? question.deals : [];
  const [first] = deals;
  const key = first && keyOfDeals(deals);
  if (first && (reading.problem || !key || reading.explanations.length > 0))
    throw new Error(`This label is not notation, or has no answer, in ${line.batch}: ${line.label}`);
  const { plainest, whole } = explore(
    (choose) => {
      const fresh = readAfresh(cleanText(line.text), settings.today, choose);
      const sentence = sentenceOf(fresh.tokens, fresh.reading);
      return { sentence, alignment: key ? align(sentence, deals, key) : undefined };
    },
    ({ alignment }) => !key || alignment !== undefined,
  );
  const { sentence, alignment } = (whole[0] ?? plainest).result;
  const asked = key && figureOf(deals, key);
  const lessons = [
    ...lesson(TOPIC, line.topic),
    ...(first && asked ? dealLessons(deals, first, asked, alignment) : []),
  ];
  const examples = [
    { features: numbered(sentenceFeatures(sentence)), lessons },
    ...(asked ? [{ features: numbered(questionFeatures(sentence)), lessons: lesson(ASKED, asked) }] : []),
    ...(first && alignment ? valueExamples(sentence, first, alignment) : []),
  ];
  return { ...line, sentence, key, isAligned: !key || alignment !== undefined, examples };
}
