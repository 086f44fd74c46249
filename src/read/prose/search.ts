import type { Kind, Worked } from '../../deals/kind.js';
import { type Deal, kindOf } from '../../deals/kinds.js';
import { spend, workDone } from '../../finance/work.js';
import { Formatter } from '../../report/format.js';
import { isProblem, type Problem } from '../../report/problem.js';
import { assemble, keyOfHeld } from './assemble.js';
import { ASKED, decisionsIn, findsOf, IS_COMPARED, KIND } from './decisions.js';
import type { Placed } from './draft.js';
import { anyRolesOf, type Meanings, meaningsOf, rolesOf } from './roles.js';
import type { Found, Sentence } from './sentence.js';
import { valueFeatures } from './value-features.js';
import { logOdds, type Sums, type Weights } from './weights.js';

/** The log of the probability of each part of a reading, from the words alone. */
export interface Odds {
  kind: number;
  roles: number;
  /** Of the roles, if the kind were not known. */
  anyRoles: number;
  weakestRole: number;
  flags: number;
  figure: number;
  /** Of the figure, from the question's own words. */
  asked: number;
}

interface Layout {
  kind: Kind<Deal>;
  placed: Placed[];
  flags: Record<string, unknown>;
  odds: Odds;
  /** What the search goes by. */
  score: number;
}

/** One way to read a sentence, and what solving it gave. */
export interface Candidate extends Layout {
  deals: Deal[];
  notes: string[];
  figure: string;
  results: Worked[] | Problem;
}

/** The search is bounded by these, whatever the text. */
const MOST_KINDS = 4;
const BEAM = 16;
const MOST_TRIED = 60;
const STEPS_FOR_A_DEAL = 1_000;
const MOST_STEPS = 40_000;
/** A step that is less likely than this, in logs, is not taken. */
const FLOOR = -6;
const FLAG_FLOOR = -3.5;
const MARGIN = 10;

interface Weighed extends Found {
  meanings: Meanings;
  sums: Sums;
  anyOdds: Map<string, number>;
}

function weigh(sentence: Sentence, found: Found, weights: Weights): Weighed {
  const meanings = meaningsOf(found.value, sentence);
  const sums = weights.sum(valueFeatures(sentence, found));
  const roles = anyRolesOf(meanings);
  const odds = logOdds(
    sums,
    roles.map(({ sharedTags }) => sharedTags),
  );
  return { ...found, meanings, sums, anyOdds: new Map(roles.map(({ name }, i) => [name, odds[i] ?? 0])) };
}

function best<Each extends { score: number }>(all: Each[], most: number): Each[] {
  const sorted = all.sort((a, b) => b.score - a.score).slice(0, most);
  return sorted.filter(({ score }) => score > (sorted[0]?.score ?? 0) - MARGIN);
}

function clashes({ role, held }: Placed, placed: Placed[]): boolean {
  const isSingle = (each: Placed['role']): boolean => each.slot !== undefined && !each.sense?.isPart;
  return (
    isSingle(role) &&
    placed.some(
      (other) => other.role.id === role.id && isSingle(other.role) && keyOfHeld(other.held) !== keyOfHeld(held),
    )
  );
}

function withValue(layouts: Layout[], kind: Kind<Deal>, weighed: Weighed, mayCompare: boolean): Layout[] {
  const { value, at, meanings, sums, anyOdds } = weighed;
  const roles = rolesOf(kind, meanings);
  const roleOdds = logOdds(
    sums,
    roles.map(({ tags }) => tags),
  );
  const longer = roles.flatMap((role, i) => {
    const own = roleOdds[i] ?? 0;
    if (own < FLOOR && role.slot) return [];
    const next: Placed = { value, at, role, held: role.sense && meanings.get(role.sense) };
    return layouts
      .filter(({ placed }) => mayCompare || !clashes(next, placed))
      .map(({ placed, flags, odds, score }) => ({
        kind,
        placed: [...placed, next],
        flags,
        odds: {
          ...odds,
          roles: odds.roles + own,
          anyRoles: odds.anyRoles + (anyOdds.get(role.name) ?? 0),
          weakestRole: Math.min(odds.weakestRole, own),
        },
        score: score + own,
      }));
  });
  return best(longer, BEAM);
}

function withFlags(layouts: Layout[], kind: Kind<Deal>, sums: Sums): Layout[] {
  return decisionsIn(kind).flags.reduce((sofar, { id, options, tags }) => {
    const flagOdds = logOdds(sums, tags);
    if ((flagOdds[0] ?? 0) > -0.02) return sofar;
    const longer = sofar.flatMap((layout) =>
      layout.placed.some(({ role, value }) => role.id === id || (role.slot?.rhythm === id && 'per' in value))
        ? [layout]
        : options.flatMap((option, i) => {
            const own = flagOdds[i] ?? 0;
            const flags = option === undefined ? layout.flags : { ...layout.flags, [id]: option };
            const odds = { ...layout.odds, flags: layout.odds.flags + own };
            return own < FLAG_FLOOR ? [] : [{ ...layout, flags, odds, score: layout.score + own }];
          }),
    );
    return best(longer, BEAM);
  }, layouts);
}

function layoutsOf(sentence: Sentence, sums: Sums, weights: Weights): Layout[] {
  const values = sentence.values.map((found) => weigh(sentence, found, weights));
  const mayCompare = (logOdds(sums, IS_COMPARED.tags)[1] ?? 0) > FLAG_FLOOR;
  const kindOdds = logOdds(sums, KIND.tags);
  const starts = KIND.options.map((kind, i): Layout => {
    const odds = { kind: kindOdds[i] ?? 0, roles: 0, anyRoles: 0, weakestRole: 0, flags: 0, figure: 0, asked: 0 };
    return { kind, placed: [], flags: {}, odds, score: odds.kind };
  });
  const layouts = best(starts, MOST_KINDS).flatMap((start) => {
    if (start.score < FLOOR) return [];
    const placed = values.reduce((sofar, value) => withValue(sofar, start.kind, value, mayCompare), [start]);
    return withFlags(placed, start.kind, sums);
  });
  return best(layouts, MOST_TRIED);
}

export function workOut(deals: Deal[], format: Formatter): Worked[] | Problem {
  const results = deals.map((deal) => kindOf(deal).work(deal, format));
  return results.find(isProblem) ?? results.flatMap((result) => (isProblem(result) ? [] : result));
}

/** Equal for two readings that give the same figure. */
export function answerKeyOf(results: Worked[]): string {
  const keyOf = ({ answer, foundForce }: Worked): string =>
    answer.name === 'rate' ? `rate ${(foundForce ?? answer.value).toPrecision(6)}` : answer.value.toPrecision(6);
  return results.map(keyOf).join(' vs ');
}

/** The likeliest readings of a sentence, solved. `sums` are those of the sentence's own features. */
export function search(sentence: Sentence, sums: Sums, askedOdds: number[], weights: Weights): Candidate[] {
  const format = new Formatter(sentence.reading.notation.style);
  const comparedOdds = logOdds(sums, IS_COMPARED.tags);
  const candidates: Candidate[] = [];
  const seen = new Set<string>();
  const limit = workDone() + MOST_STEPS;
  for (const layout of layoutsOf(sentence, sums, weights)) {
    const leader = candidates.find(({ results, odds }) => !isProblem(results) && odds.figure > FLAG_FLOOR);
    if (workDone() > limit || (leader && layout.score < leader.score + leader.odds.figure + FLOOR)) break;
    const figureOdds = logOdds(sums, decisionsIn(layout.kind).figure.tags);
    const oddsOf = (all: number[], figure: string): number => all[ASKED.options.indexOf(figure)] ?? FLOOR;
    const add = (find?: string): Candidate | undefined => {
      const made = assemble(layout.kind, layout.placed, { ...layout.flags, ...(find && { find }) }, sentence);
      const key = JSON.stringify(made?.deals);
      if (!made || seen.has(key)) return undefined;
      seen.add(key);
      const results = workOut(made.deals, format);
      spend(STEPS_FOR_A_DEAL);
      const figure = find ?? (isProblem(results) ? '' : (results[0]?.answer.name ?? ''));
      const flags = layout.odds.flags + (comparedOdds[Number(made.deals.length > 1)] ?? 0);
      const odds = { ...layout.odds, flags, figure: oddsOf(figureOdds, figure), asked: oddsOf(askedOdds, figure) };
      candidates.push({ ...layout, ...made, odds, figure, results });
      return candidates.at(-1);
    };
    const plain = add();
    for (const find of plain ? findsOf(layout.kind) : [])
      if (find !== plain?.figure && Math.max(oddsOf(figureOdds, find), oddsOf(askedOdds, find) - 1.5) > FLAG_FLOOR)
        add(find);
  }
  return candidates;
}
