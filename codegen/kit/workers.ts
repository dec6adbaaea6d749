import { Thread } from "java:java.lang";
import { ConcurrentLinkedQueue, Executors, ExecutorService, TimeUnit } from "java:java.util.concurrent";

/** A function that runs on a worker. The compiler checks all that it can reach for use of the main thread's state. */
export type WorkerJob<T> = () => T;

/** A pool of threads whose results are awaited on the main thread. Get one from `MainThread.workers`. */
export class Workers {
  private readonly pool: ExecutorService;
  /** Each entry settles one promise. It is all that the threads share with the main thread. */
  private readonly finished = new ConcurrentLinkedQueue<() => void>();
  private readonly rejections = new Set<(error: unknown) => void>();
  private closed = false;

  constructor(
    private readonly name: string,
    threads: number,
  ) {
    this.pool = Executors.newFixedThreadPool(threads, (task) => {
      const thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    });
  }

  /** Jobs start in the order given. Once the pool is closed they run at once on the caller's thread, for clean-ups. */
  run<T>(job: WorkerJob<T>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.closed) {
        resolve(job());
        return;
      }
      this.rejections.add(reject);
      this.pool.execute(() => {
        // Stands if the job ends in an error that cannot be caught, such as running out of memory.
        let settle = (): void => reject(new Error(`A job of ${this.name} ended its thread`));
        try {
          const result = job();
          settle = () => resolve(result);
        } catch (error) {
          settle = () => reject(error);
        } finally {
          this.finished.add(() => {
            this.rejections.delete(reject);
            settle();
          });
        }
      });
    });
  }

  /** Settles the promises of the jobs that have ended. Main thread only. */
  deliverResults(): void {
    for (let settle = this.finished.poll(); settle !== null; settle = this.finished.poll()) settle();
  }

  /** Waits for the jobs already given, then interrupts what is left and rejects its promises. */
  close(patienceMillis: number): void {
    this.closed = true;
    this.pool.shutdown();
    const ended = this.pool.awaitTermination(patienceMillis, TimeUnit.MILLISECONDS);
    this.deliverResults();
    if (!ended) this.pool.shutdownNow();
    for (const reject of this.rejections) reject(new Error(`A job of ${this.name} outlasted the plugin`));
    this.rejections.clear();
  }
}
