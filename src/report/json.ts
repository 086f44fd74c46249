import type { Problem } from './problem.js';
import type { Report } from './report.js';

/** The command line's JSON. Programs depend on these names: add to them, never change them. */
export function toJson(result: Report | Problem): Record<string, unknown> {
  if (!result.ok) {
    const { code, message, span, suggestions } = result;
    return { ok: false, code, message, span, suggestions: suggestions.length > 0 ? suggestions : undefined };
  }
  const { sure, values, options, headline, assumptions, warnings, question, alternatives } = result;
  const texts = { headline, assumptions, warnings, question };
  return { ok: true, sure, ...values, options: options?.map(toJson), ...texts, alternatives };
}
