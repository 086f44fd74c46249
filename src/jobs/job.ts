import { type Answer, answerText, calculate } from '../calculate.js';
import type { FlowsDigest } from '../deals/flows/digest.js';
import type { Question } from '../deals/question.js';
import { draftOf } from '../read/form/draft.js';
import type { Draft } from '../read/form/forms.js';
import { joinPaste, splitPaste } from '../read/tables/paste.js';
import { Formatter, STANDARD_STYLE, type Style } from '../report/format.js';
import { isProblem, type Problem, type Suggestion } from '../report/problem.js';
import type { Report, Table } from '../report/report.js';
import { scheduleByYear, scheduleCsv } from '../report/schedule-tables.js';
import { schedulesOf } from '../solve.js';

/** A question in words or as a value, or a file of cash flows with its options. */
export type Input =
  { text: string } | { question: Question } | { bytes: Uint8Array; options: string; isPaste?: boolean };

export interface Job {
  input: Input;
  wantsSchedule?: boolean;
}

/** Plain data, so that it can cross between threads. */
export interface Outcome {
  result: Report | Problem;
  /** What was understood, as a form's fields. */
  draft: Draft;
  /** For a single list of cash flows. */
  digest?: { digest: FlowsDigest; style: Style };
  schedule?: { tables: Table[]; csv: string; notes: string[] } | Problem;
}

const ALL_TABLE_ROWS = 60;

/** A refusal from before anything could be read. */
export function failed(result: Problem): Outcome {
  return { result, draft: { kind: 'flows', values: {} } };
}

export function outcomeOf({ result, understood }: Answer, wantsSchedule = false): Outcome {
  const { question, reading } = understood;
  const style = question.style ?? STANDARD_STYLE;
  const read = draftOf(question);
  // A fault can leave a value half read, so only a question that was read whole replaces what was typed.
  const draft = reading.problem ? { ...read, values: { ...read.values, ...reading.loose } } : read;
  if (isProblem(result)) return { result, draft };
  const [only, other] = result.solutions;
  const digest = only?.digest && !other ? { digest: { ...only.digest, notes: reading.notes }, style } : undefined;
  const schedules = wantsSchedule ? schedulesOf(result) : undefined;
  if (!schedules || isProblem(schedules)) return { result: result.report, draft, digest, schedule: schedules };
  const tables = schedules.map((schedule) =>
    scheduleByYear(schedule, new Formatter(style), Math.max(30, ALL_TABLE_ROWS / schedules.length)),
  );
  return {
    result: result.report,
    draft,
    digest,
    schedule: { tables, csv: scheduleCsv(schedules), notes: schedules.flatMap(({ note }) => note ?? []) },
  };
}

/** A paste is too long to repeat in a button, so its suggestions become options, as a file's are. */
export function asOptions(suggestions: Suggestion[], body: string): Suggestion[] {
  return suggestions.flatMap(({ label, question }) => {
    const paste = splitPaste(question);
    return paste.body === body ? [{ label, question: paste.options }] : [];
  });
}

export function answerNow(input: Exclude<Input, { bytes: Uint8Array }>, wantsSchedule = false): Outcome {
  if ('text' in input) return outcomeOf(answerText(input.text), wantsSchedule);
  return { result: calculate(input.question), draft: draftOf(input.question) };
}

export async function runJob({ input, wantsSchedule }: Job): Promise<Outcome> {
  if (!('bytes' in input)) return answerNow(input, wantsSchedule);
  const bytes = Buffer.from(input.bytes.buffer, input.bytes.byteOffset, input.bytes.length);
  if (!input.isPaste) {
    const { answerFile } = await import('../read/files/answer-file.js');
    return outcomeOf(await answerFile(bytes, input.options), wantsSchedule);
  }
  const body = bytes.toString();
  const outcome = outcomeOf(answerText(joinPaste({ options: input.options, body })), wantsSchedule);
  if (outcome.result.ok) outcome.result.alternatives = asOptions(outcome.result.alternatives, body);
  else outcome.result.suggestions = asOptions(outcome.result.suggestions, body);
  return outcome;
}
