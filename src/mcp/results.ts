import type { CallToolResult, ContentBlock } from '@modelcontextprotocol/server';
import { toJson } from '../report/json.js';
import { excerpt, type Problem, type Suggestion } from '../report/problem.js';
import type { Report } from '../report/report.js';
import { reportText, underlined } from '../report/text.js';
import type { Parameters } from './parameters.js';

/** A longer one repeats pasted rows, and stands whole in the JSON. */
const LONGEST_SUGGESTION = 1_000;

function text(lines: (string | false | undefined)[]): ContentBlock {
  return { type: 'text', text: lines.filter(Boolean).join('\n') };
}

function suggestionLines(heading: string, suggestions: Suggestion[]): string[] {
  const lines = suggestions.map(({ label, question }) => `- ${label}: ${excerpt(question, LONGEST_SUGGESTION)}`);
  return lines.length > 0 ? [`${heading}, each with its \`question\` for \`ask\`:`, ...lines] : [];
}

/** `chart` is a PNG, or why there is none though one was wanted. */
export function answered(report: Report, chart?: Buffer | string): CallToolResult {
  const content = [text([reportText(report, suggestionLines('Other readings', report.alternatives))])];
  if (typeof chart === 'string') content.push(text([chart]));
  else if (chart) content.push({ type: 'image', mimeType: 'image/png', data: chart.toString('base64') });
  return { content, structuredContent: toJson(report) };
}

/** A Problem's words are for a person who types, so the argument that it is about is named too. */
export function refused(fault: Problem, parameters: Parameters = {}): CallToolResult {
  const { span, message, understood, field = '', code, suggestions } = fault;
  const isUnread = 'question' in parameters && ['unreadable', 'missing', 'ambiguous'].includes(code);
  const lines = [
    span && underlined(fault),
    message,
    understood && `I have: ${understood}.`,
    Object.hasOwn(parameters, field) && `See the argument \`${field}\`.`,
    isUnread && 'If you can tell which value is which, call the typed tool for this kind of deal.',
    ...suggestionLines('Readings that work', suggestions),
  ];
  return { isError: true, content: [text(lines)], structuredContent: toJson(fault) };
}
