import { setImmediate } from 'node:timers/promises';
import { BEST_EXAMPLES } from '../deals/examples.js';
import { within } from '../finance/work.js';
import { problem } from '../report/problem.js';
import { answerNow, failed, type Job, type Outcome } from './job.js';
import { Pool } from './pool.js';

/** Some 20 ms. A slow job can take a second, and a usual one takes a twentieth of this. */
const MOST_STEPS_ON_THE_SPOT = 400_000;

/** Undefined for a job that turns out to need a worker thread. */
export function answerOnTheSpot({ input, wantsSchedule }: Job): Outcome | undefined {
  return wantsSchedule || 'bytes' in input ? undefined : within(MOST_STEPS_ON_THE_SPOT, () => answerNow(input));
}

const REHEARSALS = 600;
/** On a slow machine it stops early, so as not to run on beside real requests. */
const LONGEST_REHEARSAL_MS = 3_000;
let warming: Promise<void> | undefined;

async function rehearse(): Promise<void> {
  const jobs = BEST_EXAMPLES.map(({ question: text }) => ({ input: { text } }));
  const until = performance.now() + LONGEST_REHEARSAL_MS;
  for (let done = 0; done < REHEARSALS && performance.now() < until; done += jobs.length) {
    jobs.forEach(answerOnTheSpot);
    await setImmediate();
  }
}

function refusal(message: string): Outcome {
  return failed(problem('too_large', message));
}

/** Answers quick questions on the spot and slow ones on worker threads, so that no solve delays an acknowledgement. */
export class Solver {
  private readonly pool = new Pool<Job, Outcome>({
    worker: 'dist/solve-worker.js',
    threads: 2,
    warm: 0,
    mostWaiting: 600,
    mostEach: 8,
    heapMegabytes: 512,
    timeoutMs: 20_000,
  });

  async run(job: Job, person: string): Promise<Outcome> {
    const quick = answerOnTheSpot(job);
    if (quick) return quick;
    try {
      const outcome = await this.pool.run(job, person);
      return outcome === 'busy'
        ? refusal('I am still working on other long questions. Ask again in a few seconds.')
        : outcome;
    } catch (error) {
      const isOverLimit =
        error instanceof Error &&
        (error.name === 'AbortError' || ('code' in error && error.code === 'ERR_WORKER_OUT_OF_MEMORY'));
      if (isOverLimit) return refusal('That took more time or memory than I can give one question.');
      throw error;
    }
  }

  /** Until V8 has optimised the reader, an answer takes four times as long, and in a burst that is time taken from chart links. */
  warmUp(): Promise<void> {
    warming ??= rehearse();
    return warming;
  }

  close(): Promise<void> {
    return this.pool.close();
  }
}
