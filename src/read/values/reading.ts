import { excerpt, type Problem, type ProblemCode, problem, type Span, type Suggestion } from '../../report/problem.js';
import type { Choose } from './choices.js';
import type { Notation } from './notation.js';

/**
 * One pass over a question. The first fault is kept and reading carries on, so that the form can
 * still be filled in with whatever was understood.
 */
export class Reading {
  problem: Problem | undefined;
  /** What was assumed about the wording. */
  readonly notes: string[] = [];
  readonly alternatives: Suggestion[] = [];
  /** Mended questions to offer if the deal turns out to be incomplete. */
  readonly repairs: Suggestion[] = [];
  /** Where each form field's value was typed, to underline a fault that only solving finds. */
  readonly spans = new Map<string, Span>();
  /** Text for form fields that the deal cannot hold, such as a term with no unit. */
  readonly loose: Record<string, string> = {};

  /** False when the deal is only the likeliest of several that the words could mean. */
  isSure = true;
  /** The readings that were weighed, for --explain. */
  readonly explanations: (() => string)[] = [];

  constructor(
    readonly text: string,
    /** Days since 1970, in UTC. */
    readonly today: number,
    readonly notation: Notation,
    readonly choose: Choose,
  ) {}

  refuse(code: ProblemCode, message: string, span?: Span, suggestions: Suggestion[] = []): undefined {
    this.problem ??= problem(code, message, { span: span && { start: span.start, end: span.end }, suggestions });
    return undefined;
  }

  doubt(): void {
    this.isSure = false;
  }

  slice(span: Span): string {
    return this.text.slice(span.start, span.end);
  }

  quote(span: Span): string {
    return `"${excerpt(this.slice(span))}"`;
  }

  /** The question with one part rewritten. */
  rewrite(span: Span, replacement: string, label = `Use ${replacement}`): Suggestion {
    return { label, question: `${this.text.slice(0, span.start)}${replacement}${this.text.slice(span.end)}`.trim() };
  }

  note(text: string): void {
    if (!this.notes.includes(text)) this.notes.push(text);
  }

  /** Records where a field's value came from, and passes the value through. */
  at<Value extends Span | undefined>(field: string, value: Value): Value {
    if (value) this.spans.set(field, { start: value.start, end: value.end });
    return value;
  }
}
