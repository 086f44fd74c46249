import type { Problem } from './problem.js';
import type { Figure, Report, Table } from './report.js';

const LINE_WIDTH = 64;

export function tableText({ columns, rows }: Table): string {
  const widths = columns.map((heading, i) => Math.max(heading.length, ...rows.map((row) => row[i]?.length ?? 0)));
  return [columns, ...rows]
    .map((row) =>
      row.map((cell, i) => (i === 0 ? cell.padEnd(widths[i] ?? 0) : cell.padStart(widths[i] ?? 0))).join('  '),
    )
    .join('\n');
}

function figureLines(figures: Figure[]): string[] {
  const width = Math.max(...figures.map(({ label }) => label.length));
  return figures.map(({ label, value }) => `${label.padEnd(width)}  ${value}`);
}

export function inputsLine({ inputs }: Report): string {
  return inputs.map(({ label, value }) => `${label} ${value}`).join(' · ');
}

export function assumedLine({ assumptions }: Report): string {
  const lowered = assumptions.map((each) => each.replace(/^[A-Z](?=[a-z ])/, (letter) => letter.toLowerCase()));
  return lowered.length > 0 ? `Assumed: ${lowered.join('; ')}` : '';
}

/** `hasOthers`: the other readings follow it. */
export function doubtLine(hasOthers: boolean): string {
  return hasOthers
    ? 'I may have misread you. Did you mean:'
    : 'I may have misread the question. Check that this is the deal that was meant.';
}

/** `others` are the other readings, as lines. They stand right under a likely answer, and after a sure one. */
export function reportText(report: Report, others: string[] = []): string {
  const paragraphs = [
    [report.headline, report.summary],
    report.sure ? [] : [doubtLine(others.length > 0), ...others],
    report.warnings.map((warning) => `Note: ${warning}`),
    report.table
      ? [tableText(report.table), '', ...report.inputs.map(({ label, value }) => `${label} ${value}`)]
      : figureLines(report.figures),
    [...report.formula, report.table ? '' : `Inputs: ${inputsLine(report)}`, report.whatIf, assumedLine(report)].filter(
      Boolean,
    ),
    report.sure ? others : [],
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

/** The line at fault with carets under the span, cut to a window around it. Without a span, the text as it is. */
export function underlined({ text = '', span }: Problem): string {
  if (!span) return text;
  const lineStart = text.lastIndexOf('\n', span.start - 1) + 1;
  const lineEnd = `${text}\n`.indexOf('\n', span.start);
  const from = lineEnd - lineStart <= LINE_WIDTH ? lineStart : Math.max(lineStart, span.start - LINE_WIDTH / 2);
  const to = Math.min(lineEnd, from + LINE_WIDTH);
  const before = (from > lineStart ? '…' : '') + text.slice(from, span.start);
  const line = `${before}${text.slice(span.start, to)}${to < lineEnd ? '…' : ''}`.replace(/\t/g, ' ');
  return `${line}\n${' '.repeat([...before].length)}${'^'.repeat(Math.max(1, [...text.slice(span.start, Math.min(span.end, to))].length))}`;
}
