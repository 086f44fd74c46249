import type { Schedule } from './calculators/shared/schedule.js';
import { isProblem, type Problem } from './problem.js';
import type { Solved } from './solve.js';

/** One schedule for each deal of an answer. */
export function schedulesOf({ solutions }: Solved): Schedule[] | Problem {
  const schedules = solutions.map((solution) => solution.schedule());
  return schedules.find(isProblem) ?? schedules.filter((schedule): schedule is Schedule => !isProblem(schedule));
}
