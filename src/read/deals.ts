import { type Deal, isDeal, kindOf } from '../deals/kinds.js';
import { deductions } from '../deals/slots/common.js';
import { LIMITS } from '../limits.js';
import { Formatter } from '../report/format.js';
import { isProblem } from '../report/problem.js';
import { OPTION_NAMES } from '../report/schedule.js';
import { formulaStart, readFormula } from './exact/formulas.js';
import { readExact } from './exact/read-exact.js';
import { spell } from './exact/spell.js';
import { adoptNotation } from './notation/adopt.js';
import { readNotation } from './notation/read-notation.js';
import { explain } from './prose/explain.js';
import { asFlows, mend } from './prose/mends.js';
import { gatherFlows, isListOfFlows } from './prose/phrasing/listed-flows.js';
import { phrase } from './prose/phrasing/phrase.js';
import { Sentence } from './prose/sentence.js';
import { adopt, judge, type Verdict } from './prose/verdict.js';
import type { Reading } from './values/reading.js';
import { scan, scopeOf } from './values/scan.js';
import type { Token } from './values/tokens.js';
import { type Rows, word } from './values/value.js';

/** Sends each part of a question to the reader that it needs, and decides whether the parts are one deal or several. */

/** A deal that was read exactly, or the verdict on its prose. */
type Part = { deal: Deal; verdict?: undefined } | { deal: Deal | undefined; verdict: Verdict };

const ASKS_WHICH = / ?(?:Which do you mean|Do you mean this)\?/;
const OF_ONE_OFFER = new Set([...Object.keys(deductions), 'points', 'monthlyFee']);

function formatOf(reading: Reading): Formatter {
  return new Formatter(reading.notation.style);
}

function sentenceOf(tokens: Token[], reading: Reading, first: Deal | undefined): Sentence {
  const isSignedList =
    tokens.some(({ key }) => key === '-') &&
    tokens.every(({ kind, key }) => key !== '%' && (kind !== 'word' || key === 'x' || key === 'k'));
  if (isListOfFlows(tokens) || (first?.kind === 'flows' && isSignedList))
    return phrase(gatherFlows(scan(tokens, reading, true), reading), reading);
  if (
    tokens.length <= LIMITS.questionCharacters &&
    tokens.filter(({ kind }) => kind === 'number').length <= LIMITS.numbersInDeal
  )
    return phrase(scan(tokens, reading, false), reading);
  reading.refuse(
    'too_large',
    'That is more than 20 numbers for one deal. For a list of cash flows, start with the word flows.',
    undefined,
    [asFlows(reading)],
  );
  return new Sentence([]);
}

/** In "loan 300k 6% 30 years vs 5.5%", the second deal is the first with another rate. Its fees are its own. */
function baseOf(first: Deal | undefined, sentence: Sentence): Deal | undefined {
  const base = Object.fromEntries(
    Object.entries(first ?? {}).filter(
      ([id]) => !OF_ONE_OFFER.has(id) && !(id === 'isSimple' && sentence.says('compound*')),
    ),
  );
  if (!isDeal(base) || base.kind === 'conversion' || base.kind === 'flows') return undefined;
  // Beside a deal that has no rate of its own to replace, a rate stands for itself.
  const hasRate = 'rate' in base && base.rate !== undefined && base.kind !== 'bond';
  return hasRate || sentence.says('T, N') ? base : undefined;
}

function readProse(sentence: Sentence, reading: Reading, first: Deal | undefined): Part {
  const format = formatOf(reading);
  const alone = judge(sentence, reading, { format, like: first });
  const isRateAlone = !sentence.says('A, X, L') && sentence.keys[0] !== 'rate';
  const base = (!alone.isSure || isRateAlone) && sentence.says('A, P, T, N') ? baseOf(first, sentence) : undefined;
  // In a change, "5% annually" has no payments beside it, and is how the rate compounds.
  const items = sentence.items.map((item) => (item.type === 'compounding' ? { ...item, aside: undefined } : item));
  const variant = base && judge(new Sentence(items), reading, { format, base });
  if (variant?.isSure) reading.note('What a deal leaves out, it takes from the first');
  const verdict = variant?.isSure ? variant : alone;
  return { deal: verdict.best?.deal, verdict };
}

function readPart(tokens: Token[], reading: Reading, first: Deal | undefined): Part {
  const openAt = formulaStart(tokens);
  if (openAt !== undefined) return { deal: readFormula(tokens, openAt, reading) };
  const exact = readExact(tokens, reading);
  const isVariant =
    first &&
    tokens[0]?.key !== 'rate' &&
    exact &&
    (exact.kind === 'conversion' ||
      (exact.kind === 'sum' &&
        !('pv' in exact || 'fv' in exact || 'multiple' in exact || 'interest' in exact || 'loss' in exact)));
  if (exact && !isVariant) return { deal: exact };
  const sentence = (): Sentence => sentenceOf(tokens, reading, first);
  if (!isListOfFlows(tokens) && tokens.length <= LIMITS.questionCharacters) {
    const scope = scopeOf(tokens, reading, false);
    const noted = readNotation(scope, first);
    if (noted?.standing === 'whole' && !mend(new Sentence(scan(tokens, reading, false)), reading))
      return { deal: adoptNotation(noted, scope) };
  }
  const part = readProse(sentence(), reading, first);
  const isBareList =
    part.deal?.kind === 'flows' && first?.kind === 'flows' && !isListOfFlows(tokens) && !part.deal.dates;
  if (isBareList && part.deal?.kind === 'flows') part.deal.frequency ??= first.frequency;
  return part;
}

function isSure({ verdict }: Part): boolean {
  return verdict?.isSure ?? true;
}

/** "210k vs 1,350 a month for 25 years" is one choice, and not two deals. */
function asOneDeal(parts: Token[][], reading: Reading): Part[] | undefined {
  if (
    parts.some((tokens) => formulaStart(tokens) !== undefined || isListOfFlows(tokens)) ||
    parts.flat().length > LIMITS.questionCharacters / 4
  )
    return undefined;
  const items = parts.flatMap((tokens, i) => {
    const [start = 0, end = 0] = [parts[i - 1]?.at(-1)?.end, tokens[0]?.start];
    return [...(i > 0 ? [word('vs', { start: start + 1, end: end - 1 })] : []), ...scan(tokens, reading, false)];
  });
  const part = readProse(phrase(items, reading), reading, undefined);
  const isChoice = part.deal && kindOf(part.deal).words?.implies?.includes('vs');
  return isSure(part) || (isChoice && parts.length === 2 && !isProblem(part.verdict?.best?.result))
    ? [part]
    : undefined;
}

/** "20000 at 7% for 5 years or 6% for 6 years" is two deals, though it has no vs. */
function asTwoDeals({ verdict }: Part, reading: Reading): Part[] | undefined {
  for (const { from, to } of verdict?.sentence
    .find('(?<=(P|T).* )(or|compared (to|with)|against)(?=.* (P|T))')
    .slice(0, 3) ?? []) {
    const items = verdict?.sentence.items ?? [];
    const first = readProse(new Sentence(items.slice(0, from)), reading, undefined);
    const second = isSure(first) ? readProse(new Sentence(items.slice(to)), reading, first.deal) : undefined;
    if (second && isSure(second)) return [first, second];
  }
  return undefined;
}

export function readDeals(typed: Token[][], reading: Reading): Deal[] {
  const apart: Part[] = [];
  for (const tokens of typed) apart.push(readPart(tokens, reading, apart[0]?.deal));
  const [only] = apart;
  const regrouped =
    apart.every(isSure) || !only ? undefined : apart.length > 1 ? asOneDeal(typed, reading) : asTwoDeals(only, reading);
  const parts = regrouped ?? apart;
  const deals = parts.map(({ deal, verdict }, i, { length }) => {
    if (!verdict) return deal;
    reading.explanations.push(() => explain(verdict, reading));
    mend(verdict.sentence, reading);
    // An offer to read one part another way would lose the other parts.
    const fault =
      length > 1 && verdict.problem
        ? {
            ...verdict.problem,
            message: `Deal ${OPTION_NAMES[i]}: ${verdict.problem.message.replace(ASKS_WHICH, ' Say which figure is which.').trim()}`,
            suggestions: [],
          }
        : verdict.problem;
    return adopt(
      { ...verdict, problem: fault, rival: length > 1 ? undefined : verdict.rival },
      reading,
      formatOf(reading),
    );
  });
  if (parts.length > 1 && parts.some(({ verdict }) => verdict?.sentence.says('difference, how (much|many) more'))) {
    const question = spell({ deals, style: reading.notation.style });
    reading.refuse(
      'ambiguous',
      "I don't give a difference by itself, but I can set the deals side by side.",
      undefined,
      [{ label: 'Compare them', question }],
    );
  }
  return deals;
}

/** Cash flows whose rows come from a table, so that the words hold only options such as "monthly at 8%". */
export function readOptionsOfRows(tokens: Token[], tables: Rows[], reading: Reading): Deal[] {
  const words = scan(tokens, reading, true);
  const verdict = judge(
    phrase([...words, { type: 'flows', rows: { amounts: [] }, start: 0, end: 0 }], reading),
    reading,
    { format: formatOf(reading) },
  );
  reading.explanations.push(() => explain(verdict, reading));
  mend(verdict.sentence, reading);
  const message = verdict.problem?.message.replace(ASKS_WHICH, '');
  const options = adopt(
    {
      ...verdict,
      problem: verdict.problem && { ...verdict.problem, message: message || 'Give each option once.', suggestions: [] },
      rival: undefined,
    },
    reading,
    formatOf(reading),
  );
  return tables.map((rows) => ({
    ...(options.kind === 'flows' && options),
    kind: 'flows',
    ...rows,
    frequency: (options.kind === 'flows' && options.frequency) || rows.frequency,
  }));
}
