import { Piscina } from 'piscina';
import { packageFile } from '../paths.js';

export interface PoolOptions {
  worker: string;
  threads: number;
  /** Threads kept ready; the others start on demand. */
  warm: number;
  mostWaiting: number;
  /** One person cannot take more of the queue than this. */
  mostEach: number;
  heapMegabytes: number;
  timeoutMs: number;
}

/** Worker threads behind a bounded queue, at a lower priority than the thread that acknowledges. */
export class Pool<Task, Done> {
  private readonly threads: Piscina<Task, Done>;
  private readonly waitingBy = new Map<string, number>();
  private waiting = 0;

  constructor(private readonly options: PoolOptions) {
    this.threads = new Piscina({
      filename: packageFile(options.worker),
      minThreads: options.warm,
      maxThreads: options.threads,
      idleTimeout: 60_000,
      niceIncrement: 10,
      recordTiming: false,
      // A thread that blocks between tasks never runs the finalizers that free the canvas's PNG buffers.
      atomics: 'disabled',
      resourceLimits: { maxOldGenerationSizeMb: options.heapMegabytes, maxYoungGenerationSizeMb: 16 },
    });
    // A thread that cannot start fails its tasks too, and those are what get reported.
    this.threads.on('error', () => undefined);
  }

  get size(): number {
    return this.waiting;
  }

  /** Says 'busy' at once when there is no room, so that nobody waits in vain. */
  async run(task: Task, person: string): Promise<Done | 'busy'> {
    const theirs = this.waitingBy.get(person) ?? 0;
    if (this.waiting >= this.options.mostWaiting || theirs >= this.options.mostEach) return 'busy';
    this.waiting += 1;
    this.waitingBy.set(person, theirs + 1);
    try {
      return await this.threads.run(task, { signal: AbortSignal.timeout(this.options.timeoutMs) });
    } finally {
      this.waiting -= 1;
      const left = (this.waitingBy.get(person) ?? 1) - 1;
      if (left === 0) this.waitingBy.delete(person);
      else this.waitingBy.set(person, left);
    }
  }

  close(): Promise<void> {
    return this.threads.destroy();
  }
}
