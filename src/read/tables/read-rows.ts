import { LIMITS } from '../../limits.js';
import type { Style } from '../../report/format.js';
import { isProblem, type Problem, type Suggestion } from '../../report/problem.js';
import { readOptions, withRows } from '../options.js';
import { type ReadOptions, refused, settle } from '../settle.js';
import type { Understanding } from '../understand.js';
import { currencyOf } from '../values/currencies.js';
import { takeMoneyMarks } from '../values/money-marks.js';
import { Notation } from '../values/notation.js';
import { Reading } from '../values/reading.js';
import { tokenize } from '../values/tokens.js';
import { readCell, type SourceRow } from './cells.js';
import { takeTableChoices, withChoice } from './choices.js';
import { joinPaste, type Paste, splitPaste } from './paste.js';
import { readTable } from './read-table.js';
import { opensWithHeader, splitTable } from './split.js';
import { optionFields } from './worth-words.js';

/** The table's way of writing money, which the words with it may add to. */
function notationOf({ digits, currency }: Style): Notation {
  const notation = new Notation();
  const known = currency && currencyOf(currency.symbol);
  if (known) notation.sawCurrency(known, currency.after);
  notation.sawDigits(digits);
  return notation;
}

/** Cash flows from rows, with words such as "monthly at 8%" or "day first". Suggestions are whole `options`. */
export function readRows(
  rows: SourceRow[] | Problem,
  options: string,
  settings: ReadOptions,
  isPasted = false,
): Understanding {
  const { choices, rest } = takeTableChoices(options);
  const asOptions = (suggestions: Suggestion[]): Suggestion[] =>
    suggestions
      .map(({ label, question }) => ({ label, question: withChoice(options, question) }))
      .filter(({ question }) => question.length <= LIMITS.optionCharacters);
  const table = isProblem(rows) ? rows : readTable(rows, { ...choices, isPasted }, settings.today);
  if (isProblem(table)) {
    const fault = { ...table, suggestions: asOptions(table.suggestions) };
    const understood = refused(options, settings.today, fault);
    // The form to fill in is that of cash flows, whichever of its fields is wanted.
    return fault.field === 'worth'
      ? { ...understood, question: { deals: [{ kind: 'flows', amounts: [] }] } }
      : understood;
  }
  const notation = notationOf(table.style);
  return settle((choose) => {
    const reading = new Reading(options, settings.today, notation, choose);
    for (const note of table.notes) reading.note(note);
    reading.alternatives.push(...asOptions(table.alternatives));
    const asked = readOptions(takeMoneyMarks(tokenize(rest), reading), reading);
    const deals = table.deals.map((rows) => withRows(asked, rows));
    reading.problem?.suggestions.push({ label: 'Use the table alone', question: '' });
    return { question: { deals, style: notation.style }, reading, parts: [] };
  }, settings);
}

function readPaste(text: string, paste: Paste, settings: ReadOptions): Understanding {
  const { question, reading: inner } = readRows(splitTable(paste.body), paste.options, settings, true);
  const reading = new Reading(text, inner.today, inner.notation, inner.choose);
  const withBody = ({ label, question: options }: Suggestion): Suggestion => ({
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
  Object.assign(reading.loose, { flows: paste.body, ...optionFields(paste.options) });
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

/** Columns that were pasted from a spreadsheet; undefined for any other text. */
export function readIfPasted(text: string, settings: ReadOptions): Understanding | undefined {
  if (!text.includes('\n')) return undefined;
  const paste = splitPaste(text);
  const lines = paste.body.split('\n').filter((line) => line.trim());
  const isTable = looksLikeTable(lines);
  // The header may stand under a line of the person's own words.
  if (opensWithHeader(lines) || opensWithHeader(lines.slice(1)) || (isTable && paste.isNamed))
    return readPaste(text, paste, settings);
  // With no word for it, a paste still counts if it has the dates or the signs of cash flows.
  const hasTabs = text.includes('\t');
  if (!isTable || lines.length < (hasTabs ? 2 : 3)) return undefined;
  const pasted = readPaste(text, paste, settings);
  const fault = pasted.reading.problem;
  const [deal] = pasted.question.deals;
  // The reader signs "invest 5000" by itself, but lines like that are a question in words.
  const isMarked = hasTabs || /(?<!\d)[-(]\D{0,4}\d|\d-|\b(?:debit|dr)\b/i.test(paste.body);
  const isSurelyFlows =
    deal?.kind === 'flows' &&
    deal.amounts.length > (hasTabs ? 1 : 2) &&
    deal.amounts.some((amount) => amount < 0) &&
    (isMarked || deal.dates !== undefined) &&
    !/%/.test(paste.body);
  const isOpen = fault?.code === 'ambiguous' || fault?.field === 'worth';
  const isTableWithFault =
    lines.length > 2 && fault?.field && ((lines.length > 3 && hasTabs) || (isOpen && /(?<!\d)-\d/.test(text)));
  return isSurelyFlows || isTableWithFault ? pasted : undefined;
}
