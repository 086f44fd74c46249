import { LIMITS } from '../limits.js';
import { isProblem, type Problem, problem } from '../problem.js';
import type { Question } from '../question.js';
import { explore, type Run } from './choices.js';
import { cleanText } from './clean.js';
import { spell } from './forms/spell.js';
import { readFlows } from './grammar/flows.js';
import { takeMoneyMarks } from './money-marks.js';
import { Notation } from './notation.js';
import { isListOfFlows, readPhrases } from './phrases.js';
import { Reading } from './reading.js';
import { readCell, type SourceRow } from './table/cells.js';
import { takeTableChoices } from './table/choices.js';
import { joinPaste, type Paste, splitPaste } from './table/paste.js';
import { readTable } from './table/read-table.js';
import { splitTable } from './table/split.js';
import { tokenize } from './tokens.js';
import { type Understanding, understand } from './understand.js';

export interface ReadOptions {
  /** Days since 1970, in UTC. */
  today: number;
  /** Whether a question has all that it needs and no more; it settles which of several readings is meant. */
  isWhole: (question: Question) => boolean;
}

function refused(text: string, today: number, fault: Problem): Understanding {
  const reading = new Reading(text, today, new Notation(), (_, options) => options[0].value);
  reading.problem = fault;
  return {
    question: { deals: [{ kind: fault.field === 'flows' ? 'flows' : 'sum', amounts: [] }] },
    reading,
    parts: [],
  };
}

function askWhich(runs: Run<Understanding>[]): Problem {
  const differing = (run: Run<Understanding>): string[] =>
    [...run.picks]
      .filter(([key, label]) => runs.some((other) => other.picks.get(key) !== label))
      .map(([, label]) => label);
  const suggestions = runs
    .slice(0, 4)
    .map((run) => ({ label: differing(run).join(', '), question: spell(run.result.question) }));
  const ways = runs.length === 2 ? 'two ways' : 'several ways';
  return problem('ambiguous', `That can be read ${ways}, and they give different answers. Which do you mean?`, {
    span: runs[0]?.result.reading.spans.get('unclear'),
    suggestions,
  });
}

function settle(read: Parameters<typeof explore<Understanding>>[0], { isWhole }: ReadOptions): Understanding {
  const { plainest, whole, gaveUp } = explore(read, ({ question, reading }) => !reading.problem && isWhole(question));
  const distinct =
    whole.length > 1
      ? [...new Map(whole.map((run) => [JSON.stringify(run.result.question.deals), run])).values()]
      : whole;
  const { result } = distinct[0] ?? plainest;
  if (distinct.length > 1) result.reading.problem = askWhich(distinct);
  else if (gaveUp)
    result.reading.problem ??= problem(
      'ambiguous',
      'That can be read in too many ways. Write the amounts in full, with no spaces inside them.',
    );
  return result;
}

/** Cash flows from rows, with words such as "monthly at 8%" or "day first". Suggestions are whole `options`. */
export function readRows(rows: SourceRow[] | Problem, options: string, settings: ReadOptions): Understanding {
  const { choices, rest } = takeTableChoices(options);
  const notation = new Notation();
  const table = isProblem(rows) ? rows : readTable(rows, choices, notation);
  if (isProblem(table)) {
    const suggestions = table.suggestions.map(({ label, question }) => ({
      label,
      question: `${options} ${question}`.trim(),
    }));
    return refused(options, settings.today, { ...table, suggestions });
  }
  return settle((choose) => {
    const reading = new Reading(options, settings.today, notation, choose);
    for (const note of table.notes) reading.note(note);
    const deal = readFlows(readPhrases(takeMoneyMarks(tokenize(rest), reading), reading, true), reading, table.rows);
    reading.problem?.suggestions.push({ label: 'Use the table alone', question: '' });
    return { question: { deals: [deal], style: notation.style }, reading, parts: [] };
  }, settings);
}

function readPaste(text: string, paste: Paste, settings: ReadOptions): Understanding {
  const { question, reading: inner } = readRows(splitTable(paste.body), paste.options, settings);
  const reading = new Reading(text, inner.today, inner.notation, inner.choose);
  const withBody = ({ label, question: options }: Problem['suggestions'][number]): Problem['suggestions'][number] => ({
    label,
    question: joinPaste({ options, body: paste.body }),
  });
  reading.problem = inner.problem && {
    ...inner.problem,
    span: undefined,
    suggestions: inner.problem.suggestions.map(withBody),
  };
  reading.notes.push(...inner.notes);
  reading.alternatives.push(...inner.alternatives.map(withBody));
  Object.assign(reading.loose, { flows: paste.body, extras: paste.options });
  return { question, reading, parts: [] };
}

/** Columns from a spreadsheet, as against a list that happens to run over several lines. */
function looksLikeTable(lines: string[]): boolean {
  if (lines.length < 2) return false;
  const sample = lines.slice(0, 200);
  if (sample.some((line) => /\d\s?[x×]\s?\d|\b(?:vs|versus|today)\b/i.test(line) && !line.includes('\t'))) return false;
  if (sample.some((line) => line.includes('\t') || !/\d/.test(line))) return true;
  // "300 400" on a line is two flows, unless other lines show that spaces group the digits.
  const spacesMayGroup =
    !sample.some((line) => /\d{4}/.test(line)) &&
    sample.some((line) => /(?<!\d)\d{1,2} \d{3}| 0\d\d| \d{3}[.,]/.test(line));
  if (sample.every((line) => readCell(line).kind === 'amount'))
    return spacesMayGroup || !sample.some((line) => /\d \d/.test(line));
  if (sample.some((line) => /[,;]\s*$/.test(line))) return false;
  const shapes = sample.map((line) => tokenize(line));
  const count = (kind: string): number[] =>
    shapes.map((tokens) => tokens.filter((token) => token.kind === kind).length);
  if (count('date').some((dates) => dates > 0)) return count('date').every((dates) => dates <= 1);
  return new Set(count('number')).size === 1;
}

/** Text in; the one reading that makes sense out, or a Problem on its `reading`. */
export function readText(raw: string, settings: ReadOptions): Understanding {
  const tooLong = (limit: string): Understanding =>
    refused('', settings.today, problem('too_large', `That is longer than the ${limit}.`));
  if (raw.length > LIMITS.flowsCharacters) return tooLong('2,000,000 characters that I can take');
  const text = cleanText(raw);
  const paste = splitPaste(text);
  const lines = paste.body.split('\n').filter((line) => line.trim());
  const isTable = looksLikeTable(lines);
  if (isTable && paste.isNamed) return readPaste(text, paste, settings);
  // With no word for it, a paste still counts if it has the dates or the signs of cash flows.
  const pasted = isTable && lines.length > 2 ? readPaste(text, paste, settings) : undefined;
  const [deal] = pasted?.question.deals ?? [];
  const isSurelyFlows =
    deal?.kind === 'flows' &&
    deal.amounts.length > (text.includes('\t') ? 1 : 2) &&
    deal.amounts.some((amount) => amount < 0) &&
    !/%/.test(paste.body);
  if (
    pasted &&
    (isSurelyFlows ||
      (pasted.reading.problem && lines.length > 3 && /\t/.test(text)) ||
      (pasted.reading.problem?.code === 'ambiguous' && /(?<!\d)-\d/.test(text)))
  )
    return pasted;

  if (text.length > LIMITS.questionCharacters && !isListOfFlows(tokenize(text.slice(0, 200))))
    return tooLong('1,000 characters that a question can have');
  const tokens = tokenize(text);
  // Commas inside a run of digits can each turn out to separate two flows.
  if (Math.max(tokens.length, text.split(',').length) > 6 * LIMITS.flows)
    return tooLong('50,000 cash flows that I can take');
  if (tokens.length === 0)
    return refused(
      text,
      settings.today,
      problem('missing', 'What would you like to know? Give two amounts and a term.'),
    );
  return settle((choose) => understand(text, tokens, settings.today, choose), settings);
}
