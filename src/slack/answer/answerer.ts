import { reportOfDigest } from '../../deals/flows/tell.js';
import { asOptions, failed, type Outcome } from '../../jobs/job.js';
import type { Solver } from '../../jobs/solver.js';
import { LIMITS } from '../../limits.js';
import { cleanText } from '../../read/clean.js';
import { splitPaste } from '../../read/tables/paste.js';
import { Formatter } from '../../report/format.js';
import { isProblem, problem, type Suggestion } from '../../report/problem.js';
import type { Report } from '../../report/report.js';
import type { Uploads } from '../deliver/uploads.js';
import type { Refusal } from '../views/problem.js';
import type { Offer, Result } from '../views/result.js';
import {
  fitsInButton,
  type Rows,
  type Source,
  type Ticket,
  withOptions,
  writeFormTicket,
  writeTicket,
} from '../views/ticket.js';
import { type Downloads, pasteName } from './downloads.js';

/** `notes` say how a message was taken, such as what a follow-up changed. */
export type Reply = (Result | Refusal) & { notes?: string[] };
type Cells = Extract<Rows, { cells: string }>;

const NO_ROWS = problem(
  'missing',
  'Those flows were too long to keep, so I no longer have their rows. Paste or upload them again.',
);

function offersOf(suggestions: Suggestion[], rows: Rows | undefined): Offer[] {
  return suggestions
    .map(({ label, question }): [string, Ticket] => [label, rows ? withOptions(rows, question) : { question }])
    .filter(([, ticket]) => fitsInButton(ticket))
    .map(([label, ticket]) => ({ label, value: writeTicket(ticket) }));
}

/** The report that a ticket holds ready-made, with no need of the rows or the file. */
export function reportOfTicket({ digest, style }: Extract<Ticket, { digest: unknown }>): Report {
  return reportOfDigest(digest, new Formatter(style));
}

/** Turns what people send, and what buttons carry, into replies with tickets of their own. */
export class Answerer {
  constructor(
    private readonly solver: Solver,
    private readonly downloads: Downloads,
    private readonly uploads: Uploads,
  ) {}

  /** `isLikely`: the text is itself a best guess at what someone wrote. */
  async askText(text: string, person: string, isLikely = false): Promise<Reply> {
    const outcome = await this.solver.run({ input: { text } }, person);
    const { result } = outcome;
    if (result.ok && isLikely) result.sure = false;
    const isLong = !fitsInButton({ question: result.ok ? result.question : text });
    const isWorthKeeping = result.ok ? outcome.digest !== undefined : result.code !== 'too_large';
    if (!isLong || outcome.draft.kind !== 'flows' || !isWorthKeeping) return this.reply(outcome, undefined, text);

    const { options, body } = splitPaste(cleanText(text));
    const kept = await this.keep(body, options, person);
    const source = kept && { ...kept, isPaste: true };
    const shortened = result.ok
      ? { ...result, alternatives: source ? asOptions(result.alternatives, body) : [] }
      : { ...result, suggestions: source ? asOptions(result.suggestions, body) : [] };
    return this.reply({ ...outcome, result: shortened }, source && { source }, text);
  }

  /** `isFresh`: the person has just sent this file themselves, so its owner need not be checked. */
  async askFile(source: Source, person: string, isFresh: boolean): Promise<Reply> {
    return this.reply(await this.readSource(source, person, isFresh, false), { source }, '');
  }

  /** Cells are read as a file is, so that no word beside them is taken for a title and passed over. */
  private async askCells(pasted: Cells, person: string): Promise<Reply> {
    const outcome = await this.readCells(pasted, person, false);
    const { result } = outcome;
    // A few labelled cells, such as PV, FV and Term, are a deal and not a list of flows.
    if (!result.ok && result.code !== 'ambiguous' && pasted.cells.length <= LIMITS.questionCharacters) {
      const text = `${pasted.options}\n${pasted.cells}`;
      const deal = await this.solver.run({ input: { text } }, person);
      if (deal.result.ok && deal.draft.kind !== 'flows') return this.reply(deal, undefined, text);
    }
    const isLong = !fitsInButton(result.ok ? { question: result.question } : pasted);
    const isWorthKeeping = result.ok || result.code !== 'too_large';
    const source = isLong && isWorthKeeping ? await this.keep(pasted.cells, pasted.options, person) : undefined;
    return this.reply(outcome, source ? { source } : pasted, '');
  }

  /** Rows that no button can carry go to the person's DM as a file, for the buttons to name. */
  private async keep(rows: string, options: string, person: string): Promise<Source | undefined> {
    if (options.length > LIMITS.optionCharacters) return undefined;
    const words =
      'These cash flows are too long for a button to carry, so here they are as a file. Edit and Schedule read it; only you can use them.';
    const kept = await this.uploads.sendToPerson(person, words, pasteName(person), Buffer.from(rows));
    return 'id' in kept ? { file: kept.id, owner: person, options } : undefined;
  }

  async recall(ticket: Ticket, person: string): Promise<Reply> {
    if ('digest' in ticket) return { report: reportOfTicket(ticket), value: writeTicket(ticket), offers: [] };
    if ('source' in ticket) return this.askFile(ticket.source, person, false);
    if ('cells' in ticket) return this.askCells(ticket, person);
    return 'question' in ticket ? this.askText(ticket.question, person, ticket.isLikely) : this.askText('', person);
  }

  /** Works a ticket out again from its rows, as a form or a schedule needs. */
  async reopen(ticket: Ticket, person: string, wantsSchedule: boolean): Promise<Outcome> {
    if ('question' in ticket) return this.solver.run({ input: { text: ticket.question }, wantsSchedule }, person);
    if ('cells' in ticket) return this.readCells(ticket, person, wantsSchedule);
    return 'source' in ticket && ticket.source
      ? this.readSource(ticket.source, person, false, wantsSchedule)
      : failed(NO_ROWS);
  }

  private readCells({ cells, options }: Cells, person: string, wantsSchedule: boolean): Promise<Outcome> {
    return this.solver.run({ input: { bytes: Buffer.from(cells), options }, wantsSchedule }, person);
  }

  private async readSource(source: Source, person: string, isFresh: boolean, wantsSchedule: boolean): Promise<Outcome> {
    const url = await this.downloads.locate(source, isFresh ? undefined : person);
    const bytes = isProblem(url) ? url : await this.downloads.fetch(url);
    if (isProblem(bytes)) return failed(bytes);
    return this.solver.run(
      { input: { bytes, options: source.options, isPaste: source.isPaste }, wantsSchedule },
      person,
    );
  }

  private reply({ result, draft, digest }: Outcome, rows: Rows | undefined, text: string): Reply {
    if (result.ok) {
      const source = rows && 'source' in rows ? rows.source : undefined;
      const asText = { question: result.question, isLikely: !result.sure };
      const ticket: Ticket = digest && (source || !fitsInButton(asText)) ? { ...digest, source } : asText;
      if (fitsInButton(ticket))
        return { report: result, value: writeTicket(ticket), offers: offersOf(result.alternatives, rows) };
      return this.reply(
        {
          result: problem('too_large', 'That is too long for a Slack button to carry. Ask about each deal by itself.'),
          draft,
        },
        undefined,
        text,
      );
    }
    const again: Ticket = rows ?? { question: text };
    return {
      problem: { ...result, text: result.text || text },
      kind: draft.kind,
      formValue: writeFormTicket(again, draft.kind),
      offers: offersOf(result.suggestions, rows),
    };
  }
}
