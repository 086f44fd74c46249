export { type CalculateOptions, calculate } from './calculate.js';
export type { Problem, ProblemCode, Span, Suggestion } from './problem.js';
export type { Question } from './question.js';
export type { Chart, Figure, RateValues, Report, Values } from './report.js';
