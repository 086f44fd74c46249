import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { type Answer, answerText, calculate } from '../calculate.js';
import { exampleOf } from '../deals/examples.js';
import { kindOfQuestion } from '../deals/question.js';
import { LIMITS } from '../limits.js';
import { fileTooLarge } from '../read/files/too-large.js';
import { toJson } from '../report/json.js';
import { excerpt, isProblem, type Problem, problem, type Suggestion } from '../report/problem.js';
import { reportText, underlined } from '../report/text.js';
import { UsageError } from '../server/startup-error.js';
import { type Solved, schedulesOf } from '../solve.js';
import type { Flags } from './arguments.js';
import { quoted } from './quoted.js';

function whyNot(error: unknown): string {
  const reasons: Record<string, string> = {
    ENOENT: 'no such file or folder',
    EACCES: 'permission denied',
    EISDIR: 'it is a folder',
  };
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return reasons[code] ?? code;
}

function save(path: string, content: string | Buffer): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new UsageError(`Cannot write ${path}: ${whyNot(error)}.`);
  }
}

/** People's text must not reach the terminal as control codes. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

function suggestionLines(suggestions: Suggestion[], file: string | undefined): string[] {
  return suggestions.map(
    ({ label, question }) =>
      `  ${label}: impliedrate ${file ? `--file ${file} ` : ''}${quoted(excerpt(question, 200))}`,
  );
}

async function answerFromFile(path: string, options: string): Promise<Answer | Problem> {
  const { answerFile } = await import('../read/files/answer-file.js');
  let bytes: Buffer;
  try {
    if (path !== '-' && statSync(path).size > LIMITS.fileBytes) return fileTooLarge();
    bytes = readFileSync(path === '-' ? 0 : path);
  } catch (error) {
    return problem('unreadable', `Cannot read ${path}: ${whyNot(error)}.`);
  }
  return answerFile(bytes, options);
}

async function answerEachLine(): Promise<number> {
  const { createInterface } = await import('node:readline');
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Number.POSITIVE_INFINITY })) {
    console.log(JSON.stringify(toJson(calculate(line))));
  }
  return 0;
}

async function csvOf(solved: Solved): Promise<string | Problem> {
  const { scheduleCsv } = await import('../report/schedule-tables.js');
  const schedules = schedulesOf(solved);
  if (isProblem(schedules)) return schedules;
  for (const { note } of schedules) if (note) console.error(note);
  return scheduleCsv(schedules);
}

function refuse(fault: Problem, answer: Answer | Problem, { json, file }: Flags): number {
  if (json) {
    console.log(JSON.stringify(toJson(fault)));
    return 1;
  }
  const example =
    file || isProblem(answer)
      ? []
      : [`This works: impliedrate ${quoted(exampleOf(kindOfQuestion(answer.understood.question)))}`];
  console.error(
    printable(
      [
        ...(fault.span ? [underlined(fault)] : []),
        fault.message,
        ...(fault.understood ? [`I have: ${fault.understood}.`] : []),
        ...suggestionLines(fault.suggestions, file),
        ...example,
      ].join('\n'),
    ),
  );
  return 1;
}

function explanationOf({ understood }: Answer): string {
  const weighed = understood.reading.explanations.map((explain) => explain());
  return weighed.join('\n\n') || 'This is exact text, a formula or a table, so no readings were weighed.';
}

export async function ask(words: string, flags: Flags): Promise<number> {
  if (flags.url || flags.link || flags.mcp || flags.channel)
    throw new UsageError('--url, --link and --mcp go with manifest, and --channel with doctor.');
  if (words === '-' && flags.json) {
    if (flags.chart || flags.schedule || flags.file || flags.explain)
      throw new UsageError('--json - answers many questions, so it takes no --chart, --schedule, --file or --explain.');
    return answerEachLine();
  }
  if (flags.explain && (flags.json || flags.schedule === '-'))
    throw new UsageError('--explain wants standard output to itself. Leave out --json and --schedule -.');
  if (flags.json && flags.schedule === '-')
    throw new UsageError('--json and --schedule - both want standard output. Give the schedule a file.');
  const answer = flags.file
    ? await answerFromFile(flags.file, words)
    : answerText(words === '-' ? readFileSync(0, 'utf8') : words);
  if (flags.explain && !isProblem(answer)) console.log(`${printable(explanationOf(answer))}\n`);
  const result = isProblem(answer) ? answer : answer.result;
  if (isProblem(result)) return refuse(result, answer, flags);
  const csv = flags.schedule ? await csvOf(result) : '';
  if (isProblem(csv)) return refuse(csv, answer, flags);

  const { report } = result;
  if (flags.chart) save(flags.chart, (await import('../chart/draw.js')).drawChart(report.chart));
  if (flags.schedule && flags.schedule !== '-') save(flags.schedule, csv);
  if (flags.schedule === '-') process.stdout.write(csv);
  else if (flags.json) console.log(JSON.stringify(toJson(report)));
  else console.log(printable(reportText(report, suggestionLines(report.alternatives, flags.file))));
  return 0;
}
