import { expect } from 'vitest';
import { answerText, calculate } from '../../src/calculate.js';
import type { Question } from '../../src/deals/question.js';

export const NOW = new Date('2025-06-15T23:30:00Z');

export function answer(question: string | Question) {
  const result = calculate(question, { now: NOW });
  if (!result.ok) throw new Error(`${JSON.stringify(question)} was refused (${result.code}): ${result.message}`);
  return result;
}

/** The answer to exact text. It fails if the prose reader had a say, so that a test of arithmetic is only that. */
export function exactly(text: string) {
  expect(answerText(text, { now: NOW }).understood.reading.explanations, `${text} was read as prose`).toEqual([]);
  return answer(text);
}

/** The figure that exact text is answered with. */
export function found(text: string) {
  return exactly(text).values.answer?.value;
}

export function refusal(question: string | Question) {
  const result = calculate(question, { now: NOW });
  if (result.ok) throw new Error(`${JSON.stringify(question)} was answered as: ${result.question}`);
  return result;
}

/** Equal to within a share of the expected value, or of 1 for small ones. */
export function expectNear(actual: number | null | undefined, expected: number, tolerance = 1e-9) {
  expect(Math.abs((actual ?? Number.NaN) - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    tolerance * Math.max(1, Math.abs(expected)),
  );
}

export function figure(question: string, label: string) {
  return answer(question).figures.find((each) => each.label === label)?.value;
}

/** The exact text of each reading that is shown for a question, which must not be answered as sure. */
export function readingsOf(text: string) {
  const result = calculate(text, { now: NOW });
  if (!result.ok) return result.suggestions.map(({ question }) => question);
  expect(result.sure, `${text} was sure`).toBe(false);
  return [result, ...result.alternatives].map(({ question }) => question);
}
